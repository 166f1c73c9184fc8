import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { TodoList, TodoListId } from '../model/todo-list.js';

export interface TodoListRepository {
  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]>;
  /** Gives them oldest first. */
  all(owner: UserId): Stored<TodoList[]>;
  insert(list: TodoList): Stored<unknown>;
  update(list: TodoList): Stored<unknown>;
  /** Deletes a list that has no todos left. */
  remove(owner: UserId, id: TodoListId): Stored<unknown>;
}
export const TODO_LIST_REPOSITORY = token<TodoListRepository>('TodoListRepository');
