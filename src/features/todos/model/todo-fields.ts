import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { text, trimmedText } from '../../../platform/text/validation.js';
import { distinctTags } from './matching.js';
import { MAX_NOTES, MAX_TAG, MAX_TAGS, MAX_TITLE, PRIORITIES, type Todo } from './todo.js';

/** The part of a todo that an operation can change. The rest is its identity and its stamps. */
export type TodoFields = Omit<Todo, 'ownerId' | 'id' | 'source' | 'version' | 'createdAt' | 'updatedAt'>;
export type FieldName = keyof TodoFields;

interface Field<Value> {
  /** What `Activity.fields` calls it, which is its name on a Todo in the API. */
  readonly apiName: string;
  /** Its value in a todo that has been given none. */
  readonly empty: Value;
  /**
   * A field that has a schema is plain: `createTodo`, `updateTodo` and the JSON export take it as it is.
   * Any other needs code of its own there, and the compiler asks for that.
   */
  readonly schema?: z.ZodType<Value>;
  /** The bytes that it counts against the quota. Stored totals are sums of these, so a change takes a migration. */
  readonly size?: (value: NonNullable<Value>) => number;
}

const tags = z
  .array(trimmedText(1, MAX_TAG))
  .transform(distinctTags)
  .refine(({ length }) => length <= MAX_TAGS, { error: `A todo has at most ${MAX_TAGS} tags.` });

function textBytes(value: string): number {
  return Buffer.byteLength(value);
}

function listBytes(values: readonly string[]): number {
  return values.length > 0 ? Buffer.byteLength(JSON.stringify(values)) : 0;
}

/**
 * Declares each field of a todo. The history, undo, the quota, the inputs and the JSON export all read this table.
 * Add a field at the end: the digests in the journal depend on the order.
 */
export const TODO_FIELDS = {
  title: { apiName: 'title', empty: '', schema: trimmedText(1, MAX_TITLE), size: textBytes },
  notes: { apiName: 'notes', empty: '', schema: text(0, MAX_NOTES), size: textBytes },
  priority: { apiName: 'priority', empty: 'NONE', schema: z.enum(PRIORITIES) },
  due: { apiName: 'due', empty: null },
  recurrence: { apiName: 'recurrence', empty: null },
  tags: { apiName: 'tags', empty: [], schema: tags, size: listBytes },
  listId: { apiName: 'list', empty: null },
  parentId: { apiName: 'parent', empty: null },
  completedAt: { apiName: 'completed', empty: null },
  position: { apiName: 'position', empty: 0 },
  assignment: { apiName: 'assignee', empty: null },
  facets: { apiName: 'facets', empty: null },
} as const satisfies { readonly [Name in FieldName]-?: Field<TodoFields[Name]> };

type FieldsWith<Property extends string> = {
  [Name in FieldName]: (typeof TODO_FIELDS)[Name] extends Record<Property, unknown> ? Name : never;
}[FieldName];

export type PlainField = FieldsWith<'schema'>;
export type SizedField = FieldsWith<'size'>;

export const FIELD_NAMES = Object.keys(TODO_FIELDS) as FieldName[];
export const PLAIN_FIELDS = FIELD_NAMES.filter((name): name is PlainField => 'schema' in TODO_FIELDS[name]);
export const SIZED_FIELDS = FIELD_NAMES.filter((name): name is SizedField => 'size' in TODO_FIELDS[name]);

export function isEmptyField(todo: Partial<TodoFields>, name: FieldName): boolean {
  const { empty } = TODO_FIELDS[name];
  return isDeepStrictEqual(todo[name] ?? empty, empty);
}
