import type { Weight } from '../../../platform/paging/read-allowance.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import type { Where } from '../../../platform/database/sql/where.js';
import { ROW_BYTES, TAG_FACTOR, type TodoSummary, type TodoSet } from '../model/todo-summary.js';
import { toTodo } from './todo-row.js';
import { TodoEntity, type TodoRow } from './todo.entity.js';

const [SHORT_NOTES_BYTES, SHORT_TAGS_BYTES] = [8192, 1024];

// Both databases know a text's length in bytes without reading the text.
const BYTES = `${ROW_BYTES} + octet_length(title) + octet_length(notes) + ${TAG_FACTOR} * COALESCE(octet_length(tags), 0)`;

/** A row with long text has its weight in place of the array of tags, so ordinary rows pay for no extra column. */
const SUMMARY_COLUMNS = {
  notes: `CASE WHEN octet_length(notes) <= ${SHORT_NOTES_BYTES} THEN notes ELSE '' END`,
  tags: `CASE WHEN octet_length(notes) > ${SHORT_NOTES_BYTES} OR octet_length(tags) > ${SHORT_TAGS_BYTES} THEN CAST(${BYTES} AS text) ELSE tags END`,
};

function toSummary(row: TodoRow): TodoSummary {
  if (row.tags === null || row.tags.startsWith('[')) return toTodo(row);
  return { ...toTodo({ ...row, tags: null }), wholeBytes: Number(row.tags) };
}

/** The reads that leave long text in the database. */
export class TodoSummaries {
  readonly todos: SqlTable<TodoRow, TodoSummary>;

  constructor(private readonly store: SqlStore) {
    this.todos = new SqlTable(store, TodoEntity, toSummary, SUMMARY_COLUMNS);
  }

  listSummaries(where: Where, set: TodoSet, limit: number): Stored<TodoSummary[]> {
    return this.todos.select(this.among(where, set), undefined, limit);
  }

  estimateSize(where: Where, set: TodoSet, limit: number): Stored<Weight> {
    const { sql, parameters } = this.among(where, set);
    return this.store.select(
      `SELECT COUNT(*), SUM(bytes) FROM (SELECT ${BYTES} AS bytes FROM todos WHERE ${sql} LIMIT CAST(? AS integer)) AS weighed`,
      [...parameters, limit],
      ([row]: [number, number | null][]) => ({ count: row?.[0] ?? 0, bytes: row?.[1] ?? 0 }),
    );
  }

  private among(where: Where, set: TodoSet): Where {
    if ('ids' in set) return this.todos.among(where, 'id', set.ids);
    return 'parents' in set
      ? this.todos.among(where, 'parent_id', set.parents)
      : this.todos.among(where, 'source', set.sources);
  }
}
