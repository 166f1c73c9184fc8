import { hash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { FIELD_NAMES, type FieldName, TODO_FIELDS, type TodoFields } from './todo-fields.js';
import type { Todo } from './todo.js';

/** The digests of new todos that the journal already holds are of these fields, whether or not they are empty. */
const FIRST_FIELDS = FIELD_NAMES.slice(0, FIELD_NAMES.indexOf('facets'));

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

/** Gives a digest of the fields that `fields` has, or by default of all but the todo's place in the order. */
export function fieldsDigest(todo: Partial<TodoFields>, fields?: Partial<TodoFields>): string {
  const counts = (name: FieldName): boolean =>
    fields ? name in fields : name !== 'position' && (todo[name] != null || FIRST_FIELDS.includes(name));
  return digestOf(FIELD_NAMES.filter(counts).map((name) => todo[name]));
}

/** Gives the old values of the fields that differ, which is what undo puts back. */
export function valuesBefore(before: Todo, after: Todo): Partial<TodoFields> {
  const differs = (key: FieldName): boolean =>
    before[key] !== after[key] &&
    !isDeepStrictEqual(canonical(before[key] ?? null), canonical(after[key] ?? null));
  return Object.fromEntries(FIELD_NAMES.filter(differs).map((key) => [key, before[key] ?? null]));
}

/**
 * Gives the API's names of the fields that have changed. The API does not show a series' count and day, so a change
 * to those alone is none to its recurrence.
 */
export function fieldNames(before: Partial<TodoFields>, { recurrence, facets }: Todo): string[] {
  const isSameRule =
    before.recurrence?.rule === recurrence?.rule && before.recurrence?.from === recurrence?.from;
  const changedFacets = (): string[] =>
    Object.keys({ ...before.facets, ...facets }).filter(
      (name) => digestOf([before.facets?.[name]]) !== digestOf([facets?.[name]]),
    );
  return FIELD_NAMES.filter((key) => key in before && !(key === 'recurrence' && isSameRule)).flatMap((key) =>
    key === 'facets' ? changedFacets() : TODO_FIELDS[key].apiName,
  );
}
