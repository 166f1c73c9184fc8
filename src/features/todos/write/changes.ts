import {
  conflict,
  type Conflict,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import type { Change, ChangeNote, HistoryEntry } from '../model/change.js';
import type { TodoList } from '../model/todo-list.js';
import type { Todo, TodoId } from '../model/todo.js';

export const STALE = conflict('The todo has changed since you read it.');
export const ID_TAKEN = conflict('That id is taken.', 'id');

export type WriteFailure = Conflict | LimitExceeded | StoreUnavailable;

export type TodoPlace = Pick<Todo, 'ownerId' | 'listId' | 'id' | 'position'>;

/** What one verb of a transaction writes. No todo may occur in it twice. */
export interface Changes {
  readonly lists?: readonly Change<TodoList>[];
  readonly todos?: readonly (Change<Todo> & ChangeNote)[];
  /** Changes that keep a todo's version, and of which hooks and subscribers are not told. */
  readonly parents?: readonly { readonly todo: Todo; readonly parentId: TodoId | null }[];
  readonly positions?: readonly { readonly todo: TodoPlace; readonly position: number }[];
  /** Entries beside those that follow from the changes. */
  readonly entries?: readonly HistoryEntry[];
  /** By default growth past the quota is refused. Todos in the trash go on counting, so there it is `unchanged`. */
  readonly quota?: 'overdraw' | 'unchanged';
}

/** For changes that cannot be refused: their todos were read under the same lock, and do not grow. */
export function neverRefused(error: WriteFailure): StoreUnavailable {
  if (error.kind !== 'StoreUnavailable')
    throw new Error(`A write was refused under its lock: ${error.message}`);
  return error;
}
