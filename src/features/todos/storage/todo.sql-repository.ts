import type { UserId } from '../../../platform/core/actor.js';
import type { Instant } from '../../../platform/core/clock.js';
import type { Slice } from '../../../platform/core/paging.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import type { Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { TodoListId } from '../lists/todo-list.js';
import {
  byPosition,
  urgency,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from '../queries/todo-query.js';
import type { SkimmedTodo, TodoSelection, TodoSet } from '../queries/todo-weight.js';
import type { Todo, TodoId } from '../todo.js';
import type { OpenCount, TodoRepository } from '../todo.repository.js';
import { tagKeysText, toRow, toTodo } from './todo-row.js';
import { TodoSkimming } from './todo-skimming.js';
import { TodoEntity, type TodoRow } from './todo.entity.js';

/** Each is the order of an index. */
const ORDERS: Record<TodoOrder, { readonly by: string; readonly after: string }> = {
  POSITION: { by: 'position, id', after: '(position, id) > (?, ?)' },
  DUE: { by: 'due_kind, due_key, id', after: '(due_kind, due_key, id) > (?, ?, ?)' },
  PRIORITY: { by: 'urgency, position, id', after: '(urgency, position, id) > (?, ?, ?)' },
  NEWEST: { by: 'created_at DESC, id DESC', after: '(created_at, id) < (?, ?)' },
};

function matching(owner: UserId, criteria: TodoCriteria): Where {
  const { completed, topLevel, priority, tagKey, words = [], due } = criteria;
  let where = Where.owner(owner)
    .andIfGiven('list_id = ?', criteria.listId)
    .andIfGiven('urgency = ?', priority && urgency(priority));
  if (completed !== undefined) where = where.and(`completed_at IS ${completed ? 'NOT NULL' : 'NULL'}`);
  if (topLevel !== undefined) where = where.and(`parent_id IS ${topLevel ? 'NULL' : 'NOT NULL'}`);
  if (tagKey !== undefined) where = where.andContains('tag_keys', tagKeysText([tagKey]));
  for (const word of words) where = where.andContains('search_text', word);
  if (!due) return where;
  const anyKind = due.map(() => '(due_kind = ? AND due_key BETWEEN ? AND ?)').join(' OR ');
  return where.and(`(${anyKind})`, ...due.flatMap(({ kind, keys }) => [kind, ...keys]));
}

function following(owner: UserId, criteria: TodoCriteria, order: TodoOrder, after: TodoKey): Where {
  const [range, ...others] = (order === 'DUE' && criteria.due) || [];
  const [kind, key, id] = after as unknown as [number, number, string];
  if (!range || others.length > 0 || range.kind !== kind || key < range.keys[0])
    return matching(owner, criteria).and(ORDERS[order].after, ...after);
  // Given the range's start as well as the key, a database may seek to the start and walk from there.
  return matching(owner, { ...criteria, due: undefined }).and(
    'due_kind = ? AND (due_key, id) > (?, ?) AND due_key <= ?',
    kind,
    key,
    id,
    range.keys[1],
  );
}

export class SqlTodoRepository implements TodoRepository {
  private readonly todos: SqlTable<TodoRow, Todo>;
  private readonly skimming: TodoSkimming;

  constructor(private readonly store: SqlStore) {
    this.todos = new SqlTable(store, TodoEntity, toTodo);
    this.skimming = new TodoSkimming(store);
  }

  find(owner: UserId, id: TodoId): Stored<Todo | undefined> {
    return this.todos.selectOne(Where.owner(owner).and('id = ?', id));
  }

  findMany(owner: UserId, ids: readonly TodoId[]): Stored<Todo[]> {
    return this.todos.selectByIds(Where.owner(owner), ids);
  }

  findBySources(owner: UserId, sources: readonly string[]): Stored<Todo[]> {
    return this.todos.select(this.todos.among(Where.owner(owner), 'source', sources));
  }

  childrenOf(owner: UserId, parents: readonly TodoId[]): Stored<Todo[]> {
    // Sorted here: with an ORDER BY, SQLite prefers to walk all of the user's todos by position.
    return this.todos
      .select(this.todos.among(Where.owner(owner), 'parent_id', parents))
      .map((todos) => todos.sort(byPosition));
  }

  list(
    owner: UserId,
    criteria: TodoCriteria,
    order: TodoOrder,
    { after, limit }: Slice<TodoKey>,
  ): Stored<Todo[]> {
    const where = after ? following(owner, criteria, order, after) : matching(owner, criteria);
    return this.todos.select(where, ORDERS[order].by, limit);
  }

  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<SkimmedTodo[]> {
    if (!('order' in selection)) return this.skimming.skim(owner, selection, limit);
    const { criteria, order, after } = selection;
    const where = after ? following(owner, criteria, order, after) : matching(owner, criteria);
    return this.skimming.todos.select(where, ORDERS[order].by, limit);
  }

  weigh(owner: UserId, set: TodoSet, limit: number): Stored<Weight> {
    return this.skimming.weigh(owner, set, limit);
  }

  count(owner: UserId, criteria: TodoCriteria): Stored<number> {
    return this.todos.count(matching(owner, criteria));
  }

  countOpen(owner: UserId, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    const { sql, parameters } = this.todos.among(matching(owner, { completed: false }), 'list_id', lists);
    return this.store
      .select<[TodoListId, number]>(
        `SELECT list_id, COUNT(*) FROM todos WHERE ${sql} GROUP BY list_id`,
        parameters,
      )
      .map((rows) => rows.map(([listId, count]) => ({ listId, count })));
  }

  lastPosition(owner: UserId): Stored<number> {
    const sql = 'SELECT MAX(position) FROM todos WHERE owner_id = ?';
    return this.store.select(sql, [owner], (rows: [number | null][]) => rows[0]?.[0] ?? 0);
  }

  takenIds(ids: readonly TodoId[]): Stored<TodoId[]> {
    const { sql, parameters } = this.todos.among(Where.all, 'id', ids);
    return this.store
      .select<[TodoId]>(`SELECT id FROM todos WHERE ${sql}`, parameters)
      .map((rows) => rows.flat());
  }

  insert(todos: readonly Todo[]): Stored<number> {
    return this.todos.insert(todos.map(toRow));
  }

  update(todo: Todo, version: number): Stored<boolean> {
    const { ownerId, id, ...fields } = toRow(todo);
    return this.todos.update({ ownerId, id, version }, fields).map((changed) => changed > 0);
  }

  setPosition(owner: UserId, id: TodoId, position: number): Stored<unknown> {
    return this.store.execute('UPDATE todos SET position = ? WHERE owner_id = ? AND id = ?', [
      position,
      owner,
      id,
    ]);
  }

  clearList(owner: UserId, list: TodoListId, now: Instant): Stored<unknown> {
    return this.store.execute(
      'UPDATE todos SET list_id = NULL, version = version + 1, updated_at = ? WHERE owner_id = ? AND list_id = ?',
      [now, owner, list],
    );
  }

  remove(ownerId: UserId, id: TodoId): Stored<unknown> {
    return this.todos.delete({ ownerId, id });
  }
}
