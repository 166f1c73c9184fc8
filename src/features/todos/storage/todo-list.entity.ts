import { EntitySchema } from 'typeorm';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { TodoList } from '../model/todo-list.js';

export const TodoListEntity = new EntitySchema<TodoList>({
  name: 'todo_lists',
  columns: { ownerId: primary('owner_id', 'uuid'), id: primary('id', 'uuid'), name: column('name', 'text') },
  indices: [{ name: 'todo_lists_id', columns: ['id'], unique: true }],
  foreignKeys: [ownedByUser('todo_lists')],
});
