import type { Export, ExportedTodo } from '../../format.js';
import { guard, writeRow } from '../csv/cell-text.js';
import { replaceLineBreaks } from '../text-lines.js';
import { ZoneClock } from '../timestamps.js';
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

/** The deepest that Todoist's import is documented to take. */
const MAX_INDENT = 4;

/** A row belongs to the section and the parent above it, so the todos are put in that order. */
export function* writeTodoist({ lists, todos, timeZone }: Export): Generator<string> {
  yield writeRow(HEADINGS);
  const listIds = new Set<string | null>(lists.map(({ id }) => id));
  const byOwner = new Map<string | null, ExportedTodo[]>();
  for (const todo of todos) {
    const owner = todo.parentId ?? (listIds.has(todo.listId) ? todo.listId : null);
    const siblings = byOwner.get(owner) ?? [];
    siblings.push(todo);
    byOwner.set(owner, siblings);
  }

  const clock = new ZoneClock(timeZone);
  function* tasksOf(owner: string | null, level: number): Generator<string> {
    for (const todo of byOwner.get(owner) ?? []) {
      yield rowOf({ ...taskCells(todo, clock), INDENT: String(Math.min(level, MAX_INDENT)) });
      yield* tasksOf(todo.id, level + 1);
    }
  }
  yield* tasksOf(null, 1);
  for (const { id, name } of lists) {
    yield rowOf({ TYPE: 'section', CONTENT: guard(replaceLineBreaks(name, ' ')) });
    yield* tasksOf(id, 1);
  }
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
