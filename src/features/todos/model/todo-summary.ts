import type { Weight } from '../../../platform/paging/read-allowance.js';
import type { QueryCriteria, QueryOrder, TodoKey } from './todo-query.js';
import type { Todo, TodoId } from './todo.js';

/** The bytes that a todo takes in memory beside its text. */
export const ROW_BYTES = 300;
/** Each tag is a string of its own, which takes far more than its characters. */
export const TAG_FACTOR = 4;

/** Names some todos, by their ids, their parents or the sources that they were imported from. */
export type TodoSet =
  | { readonly ids: readonly TodoId[] }
  | { readonly parents: readonly TodoId[] }
  | { readonly sources: readonly string[] };

export function isInSet(set: TodoSet): (todo: Todo) => boolean {
  const [field, values] =
    'ids' in set
      ? (['id', set.ids] as const)
      : 'parents' in set
        ? (['parentId', set.parents] as const)
        : (['source', set.sources] as const);
  const wanted = new Set<unknown>(values);
  return (todo) => wanted.has(todo[field]);
}

/** The todos that meet some criteria, in an order, from a place in that order on. */
export interface TodoRange {
  readonly criteria: QueryCriteria;
  readonly order: QueryOrder;
  readonly after?: TodoKey;
}

export type TodoSelection = TodoSet | TodoRange;

/** A todo whose notes and tags may have been left in the store. */
export interface TodoSummary extends Todo {
  /** The size of the whole todo. It is present only if the text was left in the store. */
  readonly wholeBytes?: number;
}

export function isWhole({ wholeBytes }: TodoSummary): boolean {
  return wholeBytes === undefined;
}

/** Text counts as it is stored: in UTF-8, and the tags as a JSON array. */
export function bytesOf({ wholeBytes, title, notes, tags }: TodoSummary): number {
  if (wholeBytes !== undefined) return wholeBytes;
  const tagBytes = tags.reduce((sum, tag) => sum + Buffer.byteLength(tag) + 3, Math.sign(tags.length));
  return ROW_BYTES + Buffer.byteLength(title) + Buffer.byteLength(notes) + TAG_FACTOR * tagBytes;
}

export function weightOf(todos: readonly TodoSummary[]): Weight {
  return { count: todos.length, bytes: todos.reduce((sum, todo) => sum + bytesOf(todo), 0) };
}

/** A page ends before the todo that would take it past this. */
export const PAGE_BYTES = 4 * 2 ** 20;

/** Gives the weight of as many of the first todos as fit in a page, and of one at least. */
export function weightOfPage(todos: readonly TodoSummary[]): Weight {
  let [count, bytes] = [0, 0];
  for (const todo of todos) {
    const withNext = bytes + bytesOf(todo);
    if (count > 0 && withNext > PAGE_BYTES) break;
    [count, bytes] = [count + 1, withNext];
  }
  return { count, bytes };
}
