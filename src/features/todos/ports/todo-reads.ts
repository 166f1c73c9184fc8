import type { ResultAsync } from 'neverthrow';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Weight } from '../../../platform/paging/read-allowance.js';
import type { Conflict, StoreUnavailable } from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../model/permissions.js';
import type { TagUse } from '../model/tag-counts.js';
import type { OpenCount, TodoList, TodoListId } from '../model/todo-list.js';
import type { QueryCriteria } from '../model/todo-query.js';
import type { TodoSelection, TodoSet, TodoSummary } from '../model/todo-summary.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { TodoListRepository } from './todo-list.repository.js';
import type { TodoRepository } from './todo.repository.js';

/**
 * Says which todos a read looks at: all of one owner's, or those in some lists of any owners.
 * To the criterion `topLevel`, a parent outside those lists is none.
 */
export type Within = UserId | readonly ListLocation[];

type ReleasedReads =
  'find' | 'findMany' | 'findBySources' | 'childrenOf' | 'list' | 'lastPosition' | 'takenIds';

/** The reading half of the store of todos. It checks no access. Every write goes through a `TodoTransaction`. */
export interface TodoReads extends Pick<TodoRepository, ReleasedReads> {
  /**
   * Gives up to `limit` todos, of which long ones may lack their text. For a set of todos it may give more.
   * One owner's todos come in the order that is asked for, and those of lists in any order.
   */
  listSummaries(within: Within, selection: TodoSelection, limit: number): Stored<TodoSummary[]>;
  /** Gives what `weightOf` would give for these todos, without reading them. It may stop counting at `limit`. */
  estimateSize(within: Within, set: TodoSet, limit: number): Stored<Weight>;
  count(within: Within, criteria: QueryCriteria): Stored<number>;
  /** A list without open todos may be left out. */
  countOpen(within: Within, lists: readonly TodoListId[]): Stored<OpenCount[]>;
  /** The tags come in any order. */
  tagUses(within: Within, limit: number): Stored<TagUse[]>;
  /** The ids come in any order. */
  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]>;
}
export const TODO_READS = token<TodoReads>('TodoReads');

/** The reading half of the store of lists. It checks no access. */
export interface ListReads extends Pick<TodoListRepository, 'findMany' | 'all'> {
  /** Finds lists of several owners at once. */
  findAcross(lists: readonly ListLocation[]): Stored<TodoList[]>;
  /** Says whether any user's list has this id. */
  isTaken(id: TodoListId): ResultAsync<boolean, Conflict | StoreUnavailable>;
}
export const LIST_READS = token<ListReads>('ListReads');

/** Reads one owner's todos of a set, with all their text. */
export function readWhole(
  todos: Pick<TodoReads, ReleasedReads>,
  owner: UserId,
  set: TodoSet,
): Stored<Todo[]> {
  if ('ids' in set) return todos.findMany(owner, set.ids);
  return 'parents' in set ? todos.childrenOf(owner, set.parents) : todos.findBySources(owner, set.sources);
}
