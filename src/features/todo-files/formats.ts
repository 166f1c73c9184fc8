import { err, ok, type Result } from 'neverthrow';
import type { ColumnChoice, Format, FormatName, Reader } from './format.js';
import { googleTasksFormat, looksLikeGoogleTasks } from './formats/apps/google-tasks.format.js';
import { looksLikeTrello, trelloFormat } from './formats/apps/trello.format.js';
import { looksLikeVikunja, vikunjaFormat } from './formats/apps/vikunja.format.js';
import { atOccurrence } from './formats/at-occurrence.js';
import { csvFormat, hasNamedColumns, isCommentedTable, looksLikeCsv } from './formats/csv/csv.format.js';
import { icalendarFormat, looksLikeIcalendar } from './formats/icalendar/icalendar.format.js';
import { jsonFormat, looksLikeJson } from './formats/json/json.format.js';
import { hasMarkdownTable, looksLikeMarkdown, markdownFormat } from './formats/markdown/markdown.format.js';
import { looksLikeProse, markupKind } from './formats/other-text.js';
import { looksLikeTaskwarrior, taskwarriorFormat } from './formats/taskwarrior/taskwarrior.format.js';
import { todoTxtFormat } from './formats/todo-txt/todo-txt.format.js';
import { looksLikeTodoist, todoistFormat } from './formats/todoist/todoist.format.js';

export const FORMATS: Readonly<Record<FormatName, Reader & Partial<Format>>> = {
  JSON: jsonFormat,
  CSV: atOccurrence(csvFormat),
  TODOIST_CSV: atOccurrence(todoistFormat),
  TODO_TXT: atOccurrence(todoTxtFormat, 'title'),
  ICALENDAR: icalendarFormat,
  TASKWARRIOR: atOccurrence(taskwarriorFormat),
  MARKDOWN: atOccurrence(markdownFormat),
  GOOGLE_TASKS: googleTasksFormat,
  TRELLO: trelloFormat,
  VIKUNJA: vikunjaFormat,
};

/** Of two formats that look alike, the more specific one comes first. */
const SIGNS: readonly (readonly [FormatName, (text: string) => boolean])[] = [
  ['ICALENDAR', looksLikeIcalendar],
  ['GOOGLE_TASKS', looksLikeGoogleTasks],
  ['TRELLO', looksLikeTrello],
  ['VIKUNJA', looksLikeVikunja],
  ['TASKWARRIOR', looksLikeTaskwarrior],
  ['JSON', looksLikeJson],
  ['TODOIST_CSV', looksLikeTodoist],
];

export interface Detected {
  readonly format: FormatName;
  readonly warning?: string;
}

/** Detects a text's format. The error says why no format reads it. */
export function detectFormat(text: string, columns?: ColumnChoice | null): Result<Detected, string> {
  const [format] = SIGNS.find(([, looksLike]) => looksLike(text)) ?? [];
  if (format) return ok({ format });
  const markup = markupKind(text);
  if (markup)
    return err(
      `The file is ${markup}, which Strata does not read. Export it as CSV, or paste its todos into a text file, one to a line.`,
    );
  // A cell of a table may hold Markdown, so a header that names its columns goes first.
  if ((hasNamedColumns(text) || isCommentedTable(text)) && !hasMarkdownTable(text))
    return ok({ format: 'CSV' });
  if (looksLikeMarkdown(text)) return ok({ format: 'MARKDOWN' });
  if (columns || looksLikeCsv(text)) return ok({ format: 'CSV' });
  const warning =
    'The file looks more like prose or code than a list, but each of its lines was taken for a todo.';
  return ok({ format: 'TODO_TXT', warning: looksLikeProse(text) ? warning : undefined });
}
