import { EntitySchema } from 'typeorm';
import { column, nullable, ownedByUser, primary, writeOnly } from '../../../platform/database/sql/columns.js';
import type { Todo } from '../model/todo.js';
import { JSON_COLUMNS, JSON_FIELDS, type JsonField } from './todo-columns.js';

export interface TodoRow
  extends
    Omit<Todo, 'priority' | 'due' | 'recurrence' | 'tags' | 'assignment' | JsonField>,
    Record<JsonField, string | null> {
  readonly urgency: number;
  /** The date, or the date, time and zone with spaces between them. */
  readonly due: string | null;
  readonly dueKind: number;
  readonly dueKey: number;
  /** It is stored as JSON. */
  readonly recurrence: string | null;
  /** It is stored as JSON. */
  readonly tags: string | null;
  /** Each key has a line break on both sides. */
  readonly tagKeys: string | null;
  readonly searchText: string;
  /** The ids of the assignee and then of the rotation, with spaces between them. */
  readonly assignment: string | null;
}

const LISTED = 'list_id IS NOT NULL';

export const TodoEntity = new EntitySchema<TodoRow>({
  name: 'todos',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    position: column('position', 'bigint'),
    urgency: column('urgency', 'integer'),
    dueKind: writeOnly(column('due_kind', 'integer')),
    dueKey: column('due_key', 'bigint'),
    due: nullable('due', 'text'),
    recurrence: nullable('recurrence', 'text'),
    listId: nullable('list_id', 'uuid'),
    parentId: nullable('parent_id', 'uuid'),
    completedAt: nullable('completed_at', 'bigint'),
    source: nullable('source', 'text'),
    version: column('version', 'integer'),
    createdAt: column('created_at', 'bigint'),
    updatedAt: column('updated_at', 'bigint'),
    tags: nullable('tags', 'text'),
    tagKeys: writeOnly(nullable('tag_keys', 'text')),
    title: column('title', 'text'),
    searchText: writeOnly(column('search_text', 'text')),
    notes: column('notes', 'text'),
    assignment: nullable('assignment', 'text'),
    ...Object.fromEntries(JSON_FIELDS.map((field) => [field, nullable(JSON_COLUMNS[field].name, 'text')])),
  },
  indices: [
    { name: 'todos_id', columns: ['id'], unique: true },
    { name: 'todos_position', columns: ['ownerId', 'position', 'id'] },
    { name: 'todos_priority', columns: ['ownerId', 'urgency', 'position', 'id'] },
    { name: 'todos_due', columns: ['ownerId', 'dueKind', 'dueKey', 'id'] },
    { name: 'todos_newest', columns: ['ownerId', 'createdAt', 'id'] },
    { name: 'todos_by_list', columns: ['ownerId', 'listId', 'position', 'id'], where: LISTED },
    {
      name: 'todos_list_priority',
      columns: ['ownerId', 'listId', 'urgency', 'position', 'id'],
      where: LISTED,
    },
    { name: 'todos_list_due', columns: ['ownerId', 'listId', 'dueKind', 'dueKey', 'id'], where: LISTED },
    { name: 'todos_list_newest', columns: ['ownerId', 'listId', 'createdAt', 'id'], where: LISTED },
    {
      name: 'todos_list_completed',
      columns: ['ownerId', 'listId', 'completedAt', 'id'],
      where: `${LISTED} AND completed_at IS NOT NULL`,
    },
    { name: 'todos_by_parent', columns: ['ownerId', 'parentId'], where: 'parent_id IS NOT NULL' },
    { name: 'todos_completed', columns: ['ownerId', 'completedAt', 'id'], where: 'completed_at IS NOT NULL' },
    { name: 'todos_source', columns: ['ownerId', 'source'], where: 'source IS NOT NULL' },
  ],
  foreignKeys: [
    ownedByUser('todos'),
    {
      name: 'todos_list',
      target: 'todo_lists',
      columnNames: ['ownerId', 'listId'],
      referencedColumnNames: ['ownerId', 'id'],
    },
    {
      name: 'todos_parent',
      target: 'todos',
      columnNames: ['ownerId', 'parentId'],
      referencedColumnNames: ['ownerId', 'id'],
      onDelete: 'CASCADE',
    },
  ],
});
