import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Scope } from '../model/permissions.js';
import type { Range } from '../model/todo-query.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { Deletion, DeletionId, DeletionKey } from '../model/deletion.js';

export interface TrashRepository {
  find(owner: UserId, id: DeletionId): Stored<Deletion | undefined>;
  /** Finds the last deletion of this todo. */
  findByTodo(owner: UserId, todoId: TodoId): Stored<Deletion | undefined>;
  /** Finds every owner's deletions that hold this todo, alone or as a subtask. */
  holding(todoId: TodoId): Stored<Deletion[]>;
  /** Gives the deletions that are later than an instant, the last one first. */
  list(scope: Scope, later: Instant, slice: Slice<DeletionKey>): Stored<Deletion[]>;
  count(scope: Scope, later: Instant): Stored<number>;
  /** Gives every owner's deletions that are no later than this. */
  expired(until: Instant, limit: number): Stored<Deletion[]>;
  /** Gives a deletion's todos in the order of their ranks. */
  todosOf(owner: UserId, id: DeletionId, ranks: Range): Stored<Todo[]>;

  insert(deletion: Deletion): Stored<unknown>;
  /** The deleted todo has rank 0, and a parent ranks before its subtasks. Subtasks that stayed behind come last. */
  insertTodo(id: DeletionId, rank: number, todo: Todo): Stored<unknown>;
  /** Removes a deletion with its todos, and gives whether it was there. */
  remove(owner: UserId, id: DeletionId): Stored<boolean>;
  /** Removes all of an owner's deletions, and gives their bytes. */
  removeAllOf(owner: UserId): Stored<number>;
}
export const TRASH_REPOSITORY = token<TrashRepository>('TrashRepository');
