import type { Instant } from '../../../../platform/time/clock.js';
import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
import { guard, writeRow } from './cell-text.js';
import { OWN_HEADINGS } from './columns.js';
import { writeTags } from './values.js';

type OwnField = keyof typeof OWN_HEADINGS;

const FIELDS = Object.keys(OWN_HEADINGS) as OwnField[];

export function writeCsv({ lists }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  return {
    // Without the mark, Excel takes UTF-8 for the system's code page.
    start: () => [`\ufeff${writeRow(Object.values(OWN_HEADINGS))}`],
    todo(todo): string {
      const cells = cellsOf(todo, names.get(todo.listId) ?? '');
      return writeRow(FIELDS.map((field) => String(cells[field] ?? '')));
    },
  };
}

function cellsOf(todo: ExportedTodo, list: string): Record<OwnField, string | number | null | undefined> {
  const { due, recurrence } = todo;
  return {
    title: guard(todo.title),
    notes: guard(todo.notes),
    list: guard(list),
    tags: guard(writeTags(todo.tags)),
    priority: todo.priority,
    due: due?.date,
    time: due?.time,
    zone: due?.timeZone,
    rule: recurrence?.rule,
    from: recurrence?.from,
    completed: todo.completedAt === null ? 'no' : 'yes',
    completedAt: todo.completedAt === null ? null : timestamp(todo.completedAt),
    createdAt: timestamp(todo.createdAt),
    updatedAt: timestamp(todo.updatedAt),
    id: todo.id,
    parent: todo.parentId,
    listId: todo.listId,
    anchorDay: recurrence?.anchorDay,
    completions: recurrence?.completions,
    version: todo.version,
  };
}

function timestamp(instant: Instant): string {
  return new Date(instant).toISOString();
}
