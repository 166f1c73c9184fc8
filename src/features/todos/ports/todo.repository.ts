import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { OpenCount, TodoListId } from '../model/todo-list.js';
import type { TodoCriteria, TodoKey, TodoOrder } from '../model/todo-query.js';
import type { Todo, TodoId } from '../model/todo.js';

/**
 * What a host implements to keep todos in a store of its own. It is released, so it gains no required member.
 * Strata itself works with the `TodoStore` that is made of it.
 */
export interface TodoRepository {
  find(owner: UserId, id: TodoId): Stored<Todo | undefined>;
  findMany(owner: UserId, ids: readonly TodoId[]): Stored<Todo[]>;
  findBySources(owner: UserId, sources: readonly string[]): Stored<Todo[]>;
  /** Gives the subtasks in the user's own order. */
  childrenOf(owner: UserId, parents: readonly TodoId[]): Stored<Todo[]>;
  /** Gives the todos in the order of their `keyOf`. */
  list(owner: UserId, criteria: TodoCriteria, order: TodoOrder, slice: Slice<TodoKey>): Stored<Todo[]>;
  count(owner: UserId, criteria: TodoCriteria): Stored<number>;
  /** A list without open todos may be left out. */
  countOpen(owner: UserId, lists: readonly TodoListId[]): Stored<OpenCount[]>;
  /** Gives the highest position, or zero if the user has no todos. */
  lastPosition(owner: UserId): Stored<number>;
  /** Gives those of these ids that any user's todo has. */
  takenIds(ids: readonly TodoId[]): Stored<TodoId[]>;

  /** Parents come before their subtasks. Gives how many went in: one whose id is taken is left out. */
  insert(todos: readonly Todo[]): Stored<number>;
  /**
   * Gives false, and changes nothing, unless the stored todo has the expected version. `before` is that
   * version as it is stored, so that a store may write only what differs.
   */
  update(todo: Todo, expectedVersion: number, before?: Todo): Stored<boolean>;
  setPosition(owner: UserId, id: TodoId, position: number): Stored<unknown>;
  /** Takes a list's todos out of it, as a new version of each. */
  clearList(owner: UserId, list: TodoListId, now: Instant): Stored<unknown>;
  /** Removes a todo with all its subtasks. */
  remove(owner: UserId, id: TodoId): Stored<unknown>;
}
export const TODO_REPOSITORY = token<TodoRepository>('TodoRepository');
