import type { ResultAsync } from 'neverthrow';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Conflict, StoreUnavailable } from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { TodoListRepository } from './todo-list.repository.js';
import type { ListReads, TodoReads } from './todo-reads.js';
import type { TodoRepository } from './todo.repository.js';

/** The writing half of the store of todos. A write is a Conflict if the store cannot hold all of the todo. */
export interface TodoWrites extends Pick<TodoRepository, 'setPosition' | 'clearList' | 'remove'> {
  /** Parents come before their subtasks. It gives how many went in, and leaves out one whose id is taken. */
  insert(todos: readonly Todo[]): ResultAsync<number, Conflict | StoreUnavailable>;
  /** Gives false, and changes nothing, unless the stored todo has the expected version, which `before` is. */
  update(
    todo: Todo,
    expectedVersion: number,
    before: Todo,
  ): ResultAsync<boolean, Conflict | StoreUnavailable>;
  /** Any subtasks that these todos have must be among them. */
  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown>;
}

/** All that Strata needs of a store of todos and lists. Only the `ChangeWriter` is given it. */
export interface TodoStore {
  readonly todos: TodoReads & TodoWrites;
  readonly lists: ListReads & TodoListRepository;
}
export const TODO_STORE = token<TodoStore>('TodoStore');
