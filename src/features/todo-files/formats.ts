import type { Format, FormatName } from './format.js';
import { csvFormat, looksLikeCsv } from './formats/csv/csv.format.js';
import { icalendarFormat, looksLikeIcalendar } from './formats/icalendar/icalendar.format.js';
import { jsonFormat, looksLikeJson } from './formats/json/json.format.js';
import { looksLikeTaskwarrior, taskwarriorFormat } from './formats/taskwarrior/taskwarrior.format.js';
import { todoTxtFormat } from './formats/todo-txt/todo-txt.format.js';
import { looksLikeTodoist, todoistFormat } from './formats/todoist/todoist.format.js';

export const FORMATS: Readonly<Record<FormatName, Format>> = {
  JSON: jsonFormat,
  CSV: csvFormat,
  TODOIST_CSV: todoistFormat,
  TODO_TXT: todoTxtFormat,
  ICALENDAR: icalendarFormat,
  TASKWARRIOR: taskwarriorFormat,
};

/** The more particular of two that look alike comes first. Any text at all is a list of lines. */
export function detectFormat(text: string): FormatName {
  if (looksLikeIcalendar(text)) return 'ICALENDAR';
  if (looksLikeTaskwarrior(text)) return 'TASKWARRIOR';
  if (looksLikeJson(text)) return 'JSON';
  if (looksLikeTodoist(text)) return 'TODOIST_CSV';
  return looksLikeCsv(text) ? 'CSV' : 'TODO_TXT';
}
