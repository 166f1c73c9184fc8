import type { Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import type { Where } from '../../../platform/database/sql/where.js';
import type { OpenCount, TodoListId } from '../lists/todo-list.js';
import { matching } from './todo-conditions.js';

export function openCounts(store: SqlStore, inLists: Where): Stored<OpenCount[]> {
  const { sql, parameters } = matching(inLists, { completed: false });
  return store.select(
    `SELECT list_id, COUNT(*) FROM todos WHERE ${sql} GROUP BY list_id`,
    parameters,
    (rows: [TodoListId, number][]) => rows.map(([listId, count]) => ({ listId, count })),
  );
}
