import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Todo } from '../todo.js';

/** All that an operation can change, with the name that each has on a Todo in the API. */
const NAMES = {
  title: 'title',
  notes: 'notes',
  priority: 'priority',
  due: 'due',
  recurrence: 'recurrence',
  tags: 'tags',
  listId: 'list',
  parentId: 'parent',
  completedAt: 'completed',
  position: 'position',
  assignment: 'assignee',
  facets: 'facets',
} as const;

export type Fields = Pick<Todo, keyof typeof NAMES>;
type Key = keyof Fields;

const KEYS = Object.keys(NAMES) as Key[];
const CONTENT = KEYS.filter((key) => key !== 'position');

/** A store need not keep the order of an object's keys. */
function canonical(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(canonical);
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(
    entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([key, member]) => [key, canonical(member)]),
  );
}

export function digestOf(value: unknown): string {
  return hash('sha256', JSON.stringify(canonical(value)), 'base64url').slice(0, 22);
}

/** The journal holds digests from before there were facets. */
function contentOf({ facets }: Partial<Fields>): Key[] {
  return facets ? CONTENT : CONTENT.filter((key) => key !== 'facets');
}

/** Of these fields' values, or of all but the todo's place in the order. */
export function fieldsDigest(todo: Partial<Fields>, fields?: Partial<Fields>): string {
  return digestOf((fields ? KEYS.filter((key) => key in fields) : contentOf(todo)).map((key) => todo[key]));
}

/** The old values of the fields that differ. */
export function valuesBefore(before: Todo, after: Todo): Partial<Fields> {
  const differs = (key: Key): boolean =>
    before[key] !== after[key] &&
    !isDeepStrictEqual(canonical(before[key] ?? null), canonical(after[key] ?? null));
  return Object.fromEntries(KEYS.filter(differs).map((key) => [key, before[key] ?? null]));
}

/** A series' count and day are not shown, so a change to those alone is none to its recurrence. */
export function fieldNames(before: Partial<Fields>, { recurrence, facets }: Todo): string[] {
  const isSameRule =
    before.recurrence?.rule === recurrence?.rule && before.recurrence?.from === recurrence?.from;
  const changedFacets = (): string[] =>
    Object.keys({ ...before.facets, ...facets }).filter(
      (name) => digestOf([before.facets?.[name]]) !== digestOf([facets?.[name]]),
    );
  return KEYS.filter((key) => key in before && !(key === 'recurrence' && isSameRule)).flatMap((key) =>
    key === 'facets' ? changedFacets() : NAMES[key],
  );
}
