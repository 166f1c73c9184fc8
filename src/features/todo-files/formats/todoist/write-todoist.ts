import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
import { guard, writeRow } from '../csv/cell-text.js';
import { writeInSections } from '../sections.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
import { PRIORITY_NUMBERS } from './columns.js';
import { labelOf } from './content.js';
import { datePhrase, repeatPhrase } from './date-phrase.js';

const HEADINGS = [
  'TYPE',
  'CONTENT',
  'DESCRIPTION',
  'PRIORITY',
  'INDENT',
  'AUTHOR',
  'RESPONSIBLE',
  'DATE',
  'DATE_LANG',
  'TIMEZONE',
] as const;

type Cells = Partial<Record<(typeof HEADINGS)[number], string>>;

/** Todoist's import is documented to take no deeper level. */
const MAX_INDENT = 4;

export function writeTodoist({ lists, timeZone }: ExportSetting): FileWriter {
  const clock = new ZoneClock(timeZone);
  const sections = writeInSections(lists, {
    heading: (name) => rowOf({ TYPE: 'section', CONTENT: guard(name) }),
    todo: (todo, level) => rowOf({ ...taskCells(todo, clock), INDENT: String(Math.min(level, MAX_INDENT)) }),
  });
  return { ...sections, start: () => [writeRow(HEADINGS)] };
}

function rowOf(cells: Cells): string {
  return writeRow(HEADINGS.map((heading) => cells[heading] ?? ''));
}

function taskCells(todo: ExportedTodo, clock: ZoneClock): Cells {
  const { due, recurrence, completedAt } = todo;
  const repeat = due && recurrence ? repeatPhrase(due, recurrence) : undefined;
  const description = [
    todo.notes,
    recurrence && repeat === undefined ? `Repeats: ${recurrence.rule}` : '',
    completedAt === null ? '' : `Completed: ${clock.wallClock(completedAt).date}`,
  ];
  return {
    TYPE: 'task',
    CONTENT: guard([replaceLineBreaks(todo.title, ' '), ...todo.tags.map(labelOf)].join(' ')),
    DESCRIPTION: guard(description.filter(Boolean).join('\n\n')),
    // Todoist takes an empty cell for the highest priority.
    PRIORITY: String(PRIORITY_NUMBERS[todo.priority]),
    DATE: repeat ?? (due ? datePhrase(due) : ''),
    DATE_LANG: 'en',
    TIMEZONE: due?.timeZone ?? clock.timeZone,
  };
}
