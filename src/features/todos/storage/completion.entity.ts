import { EntitySchema } from 'typeorm';
import { column, nullable, primary, writeOnly } from '../../../platform/database/sql/columns.js';
import type { CompletedOccurrence } from '../model/completed-occurrence.js';

export interface CompletionRow extends CompletedOccurrence {
  /** It is 1 while the todo is deleted. */
  readonly isHidden: number;
}

/** Like the journal, it has no foreign key to the users or the todos, which a host may keep in a store of its own. */
export const CompletionEntity = new EntitySchema<CompletionRow>({
  name: 'todo_completions',
  columns: {
    id: primary('id', 'uuid'),
    ownerId: column('owner_id', 'uuid'),
    listId: nullable('list_id', 'uuid'),
    todoId: column('todo_id', 'uuid'),
    sequence: column('sequence', 'bigint'),
    occurrence: column('occurrence', 'text'),
    dueDate: column('due_date', 'text'),
    completedAt: column('completed_at', 'bigint'),
    byId: column('by_id', 'uuid'),
    completions: nullable('completions', 'integer'),
    assigneeId: nullable('assignee_id', 'uuid'),
    isHidden: writeOnly(column('is_hidden', 'integer')),
  },
  indices: [
    { name: 'todo_completions_newest', columns: ['ownerId', 'completedAt', 'id'] },
    {
      name: 'todo_completions_by_list',
      columns: ['ownerId', 'listId', 'completedAt', 'id'],
      where: 'list_id IS NOT NULL',
    },
    { name: 'todo_completions_by_todo', columns: ['ownerId', 'todoId', 'sequence'] },
    { name: 'todo_completions_expiry', columns: ['completedAt'] },
  ],
});
