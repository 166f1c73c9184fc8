import type { UserId } from '../../../platform/identity/actor.js';
import { DAY_MS, type Instant } from '../../../platform/time/clock.js';
import type { Id } from '../../../platform/random/ids.js';
import type { TodoListId } from './todo-list.js';
import type { TodoId } from './todo.js';

export type DeletionId = Id<'deletion'>;

export const TRASH_MS = 30 * DAY_MS;

/** A todo in the trash, with all that was below it. Its id may since have been used again. */
export interface Deletion {
  readonly ownerId: UserId;
  readonly id: DeletionId;
  readonly todoId: TodoId;
  readonly listId: TodoListId | null;
  readonly title: string;
  readonly subtaskCount: number;
  /** The number of subtasks in each list, as a member may not see them all. */
  readonly subtasksByList: Readonly<Record<TodoListId, number>>;
  /** The number of levels of subtasks below the todo. */
  readonly depth: number;
  /** The bytes that it still counts against its owner's quota. */
  readonly bytes: number;
  readonly deletedAt: Instant;
}

export type DeletionKey = readonly [Instant, DeletionId];

export function deletionKey({ deletedAt, id }: Deletion): DeletionKey {
  return [deletedAt, id];
}
