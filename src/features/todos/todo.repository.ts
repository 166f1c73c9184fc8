import type { UserId } from '../../platform/core/actor.js';
import type { Instant } from '../../platform/core/clock.js';
import type { Slice } from '../../platform/core/paging.js';
import type { Weight } from '../../platform/core/read-allowance.js';
import type { Stored } from '../../platform/core/results.js';
import { token } from '../../layer/index.js';
import type { ListHome } from './access/reach.js';
import type { OpenCount, TodoListId } from './lists/todo-list.js';
import type { TagUse } from './queries/tag-counts.js';
import type { TodoCriteria, TodoKey, TodoOrder, WideCriteria } from './queries/todo-query.js';
import type { SkimmedTodo, TodoSelection, TodoSet } from './queries/todo-weight.js';
import type { Todo, TodoId } from './todo.js';

export type { OpenCount };

/** The same reads as of one owner's todos, over lists of several. To `topLevel`, a parent outside them is none. */
export interface SharedReads {
  /** In any order. */
  skim(lists: readonly ListHome[], selection: TodoSelection, limit: number): Stored<SkimmedTodo[]>;
  weigh(lists: readonly ListHome[], set: TodoSet, limit: number): Stored<Weight>;
  count(lists: readonly ListHome[], criteria: WideCriteria): Stored<number>;
  countOpen(lists: readonly ListHome[]): Stored<OpenCount[]>;
  tagUses(lists: readonly ListHome[], limit: number): Stored<TagUse[]>;
}

/** Quick ways to what the required methods can give only by reading all of a user's todos, or one at a time. */
export interface TodoExtras {
  readonly shared: SharedReads;
  /** Up to `limit` todos, of which long ones may lack their text. The COMPLETED order is by `completionKey`. */
  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<SkimmedTodo[]>;
  /** What `weightOf` would give for up to `limit` of these todos. */
  weigh(owner: UserId, set: TodoSet, limit: number): Stored<Weight>;
  count(owner: UserId, criteria: WideCriteria): Stored<number>;
  /** In any order. */
  tagUses(owner: UserId, limit: number): Stored<TagUse[]>;
  /** In any order. */
  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]>;
  /** Any subtasks that they have are among them. */
  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown>;
}

export interface TodoRepository {
  readonly extras?: TodoExtras;
  /** Whether it stores a todo's optional `facets`. An import asks, as it reads nothing back. */
  readonly keepsFacets?: boolean;

  find(owner: UserId, id: TodoId): Stored<Todo | undefined>;
  findMany(owner: UserId, ids: readonly TodoId[]): Stored<Todo[]>;
  findBySources(owner: UserId, sources: readonly string[]): Stored<Todo[]>;
  /** In the user's own order. */
  childrenOf(owner: UserId, parents: readonly TodoId[]): Stored<Todo[]>;
  /** Ordered by `keyOf`. */
  list(owner: UserId, criteria: TodoCriteria, order: TodoOrder, slice: Slice<TodoKey>): Stored<Todo[]>;
  count(owner: UserId, criteria: TodoCriteria): Stored<number>;
  /** A list without open todos may be left out. */
  countOpen(owner: UserId, lists: readonly TodoListId[]): Stored<OpenCount[]>;
  /** Zero if the user has no todos. */
  lastPosition(owner: UserId): Stored<number>;
  /** Those of these ids that any user's todo has. */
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
  /** With all its subtasks. */
  remove(owner: UserId, id: TodoId): Stored<unknown>;
}
export const TODO_REPOSITORY = token<TodoRepository>('TodoRepository');
