import { okAsync, ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Stored } from '../../../platform/core/results.js';
import { token } from '../../../layer/index.js';
import type { ListHome } from '../access/reach.js';
import type { TodoList, TodoListId } from './todo-list.js';

export interface TodoListRepository {
  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]>;
  /** Lists of several owners at once. Without it, `findMany` is asked for each. */
  findAcross?(lists: readonly ListHome[]): Stored<TodoList[]>;
  /** Oldest first. */
  all(owner: UserId): Stored<TodoList[]>;
  insert(list: TodoList): Stored<unknown>;
  update(list: TodoList): Stored<unknown>;
  /** No todo may still be in it. */
  remove(owner: UserId, id: TodoListId): Stored<unknown>;
}
export const TODO_LIST_REPOSITORY = token<TodoListRepository>('TodoListRepository');

/** Whoever owns them. It checks no access. */
export function findLists(repository: TodoListRepository, lists: readonly ListHome[]): Stored<TodoList[]> {
  if (lists.length === 0) return okAsync([]);
  return (
    repository.findAcross?.(lists) ??
    ResultAsync.combine(lists.map(({ ownerId, listId }) => repository.findMany(ownerId, [listId]))).map(
      (found) => found.flat(),
    )
  );
}
