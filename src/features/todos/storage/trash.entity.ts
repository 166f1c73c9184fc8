import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, nullable, primary } from '../../../platform/database/sql/columns.js';
import type { TodoId } from '../model/todo.js';
import type { Deletion, DeletionId } from '../model/deletion.js';

// Like the journal, these have no foreign key to the users.

export interface DeletionRow extends Omit<Deletion, 'subtasksByList'> {
  /** It is stored as JSON. */
  readonly subtasksByList: string;
}

export const DeletionEntity = new EntitySchema<DeletionRow>({
  name: 'todo_deletions',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    todoId: column('todo_id', 'uuid'),
    listId: nullable('list_id', 'uuid'),
    subtasksByList: column('subtasks_by_list', 'text'),
    subtaskCount: column('subtask_count', 'integer'),
    depth: column('depth', 'integer'),
    bytes: column('bytes', 'bigint'),
    deletedAt: column('deleted_at', 'bigint'),
    title: column('title', 'text'),
  },
  indices: [
    { name: 'todo_deletions_latest', columns: ['ownerId', 'deletedAt', 'id'] },
    { name: 'todo_deletions_by_todo', columns: ['ownerId', 'todoId', 'deletedAt', 'id'] },
    { name: 'todo_deletions_expiry', columns: ['deletedAt'] },
  ],
});

export interface DeletedTodoRow {
  readonly ownerId: UserId;
  readonly deletionId: DeletionId;
  readonly rank: number;
  /** It is null in rows from before there was this column. */
  readonly todoId: TodoId | null;
  /** The whole Todo, as JSON. */
  readonly todo: string;
}

export const DeletedTodoEntity = new EntitySchema<DeletedTodoRow>({
  name: 'deleted_todos',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    deletionId: primary('deletion_id', 'uuid'),
    rank: primary('rank', 'integer'),
    todo: column('todo', 'text'),
    todoId: nullable('todo_id', 'uuid'),
  },
  indices: [{ name: 'deleted_todos_by_todo', columns: ['todoId'] }],
});
