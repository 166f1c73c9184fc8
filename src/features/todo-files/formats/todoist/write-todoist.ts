import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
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
export function writeTodoist({ lists, timeZone }: ExportSetting): FileWriter {
  const places = new Map<string | null, number>(lists.map(({ id }, index) => [id, index + 1]));
  const byOwner = new Map<string | null, ExportedTodo['id'][]>();
  const clock = new ZoneClock(timeZone);
  let lineage: string[] = [];
  let sectionsWritten = 0;

  function* below(owner: string | null): Generator<ExportedTodo['id']> {
    for (const id of byOwner.get(owner) ?? []) {
      yield id;
      yield* below(id);
    }
  }
  function sectionsUpTo(place: number): string {
    const sections = lists.slice(sectionsWritten, place);
    sectionsWritten += sections.length;
    return sections
      .map(({ name }) => rowOf({ TYPE: 'section', CONTENT: guard(replaceLineBreaks(name, ' ')) }))
      .join('');
  }
  return {
    survey({ id, parentId, listId }): void {
      const owner = parentId ?? (places.has(listId) ? listId : null);
      const siblings = byOwner.get(owner);
      if (siblings) siblings.push(id);
      else byOwner.set(owner, [id]);
    },
    *order(): Generator<ExportedTodo['id']> {
      for (const owner of [null, ...places.keys()]) yield* below(owner);
    },
    start: () => [writeRow(HEADINGS)],
    todo(todo): string {
      const { id, parentId, listId } = todo;
      lineage = parentId === null ? [id] : [...lineage.slice(0, lineage.indexOf(parentId) + 1), id];
      const sections = parentId === null ? sectionsUpTo(places.get(listId) ?? 0) : '';
      return (
        sections + rowOf({ ...taskCells(todo, clock), INDENT: String(Math.min(lineage.length, MAX_INDENT)) })
      );
    },
    end: () => [sectionsUpTo(lists.length)],
  };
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
