import { setImmediate } from 'node:timers/promises';
import { ok } from 'neverthrow';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Weight } from '../../../platform/paging/read-allowance.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Tagged, TagUse } from '../model/tag-counts.js';
import type { OpenCount, TodoListId } from '../model/todo-list.js';
import {
  byPosition,
  type QueryCriteria,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from '../model/todo-query.js';
import type { TodoSelection, TodoSet, TodoSummary } from '../model/todo-summary.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { TodoReads, Within } from '../ports/todo-reads.js';
import type { TodoWrites } from '../ports/todo-store.js';
import type { TodoRepository } from '../ports/todo.repository.js';
import { SqlSharedTodos } from './shared-todos.js';
import { TagTable } from './tag-table.js';
import { following, matching, ORDERS } from './todo-conditions.js';
import { changedColumns, slicesByText, toRow, toTodo } from './todo-row.js';
import { TodoSummaries } from './todo-summaries.js';
import { TodoEntity, type TodoRow } from './todo.entity.js';
import { todosById } from './todos-by-id.js';

const IDS_AT_A_TIME = 200;

export class SqlTodoRepository implements TodoRepository, TodoReads, TodoWrites {
  private readonly shared: SqlSharedTodos;
  private readonly tags: TagTable;
  private readonly todos: SqlTable<TodoRow, Todo>;
  private readonly summaries: TodoSummaries;

  constructor(private readonly store: SqlStore) {
    this.todos = new SqlTable(store, TodoEntity, toTodo);
    this.summaries = new TodoSummaries(store);
    this.shared = new SqlSharedTodos(store, this.summaries);
    this.tags = new TagTable(store);
  }

  find(owner: UserId, id: TodoId): Stored<Todo | undefined> {
    return this.todos.selectOne(Where.owner(owner).and('id = ?', id));
  }

  findMany(owner: UserId, ids: readonly TodoId[]): Stored<Todo[]> {
    return this.todos.select(todosById(this.store, owner, ids));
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
    return this.todos.select(following(Where.owner(owner), criteria, order, after), ORDERS[order].by, limit);
  }

  listSummaries(within: Within, selection: TodoSelection, limit: number): Stored<TodoSummary[]> {
    if (!('order' in selection)) return this.summaries.listSummaries(this.whereOf(within), selection, limit);
    if (typeof within !== 'string') return this.shared.listSummaries(within, selection, limit);
    const { criteria, order, after } = selection;
    return this.summaries.todos.select(
      following(Where.owner(within), criteria, order, after),
      ORDERS[order].by,
      limit,
    );
  }

  estimateSize(within: Within, set: TodoSet, limit: number): Stored<Weight> {
    return this.summaries.estimateSize(this.whereOf(within), set, limit);
  }

  count(within: Within, criteria: QueryCriteria): Stored<number> {
    return typeof within === 'string'
      ? this.todos.count(matching(Where.owner(within), criteria))
      : this.shared.count(within, criteria);
  }

  countOpen(within: Within, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    const inLists =
      typeof within === 'string'
        ? this.todos.among(Where.owner(within), 'list_id', lists)
        : this.shared.within(within.filter(({ listId }) => lists.includes(listId)));
    const { sql, parameters } = matching(inLists, { completed: false });
    return this.store.select(
      `SELECT list_id, COUNT(*) FROM todos WHERE ${sql} GROUP BY list_id`,
      parameters,
      (rows: [TodoListId, number][]) => rows.map(([listId, count]) => ({ listId, count })),
    );
  }

  lastPosition(owner: UserId): Stored<number> {
    // With MAX, a plan that PostgreSQL made while the table was empty would read all of the owner's rows.
    const sql = 'SELECT position FROM todos WHERE owner_id = ? ORDER BY position DESC LIMIT 1';
    return this.store.select(sql, [owner], (rows: [number][]) => rows[0]?.[0] ?? 0);
  }

  takenIds(ids: readonly TodoId[]): Stored<TodoId[]> {
    const { sql, parameters } = this.todos.among(Where.all, 'id', ids);
    return this.store
      .select<[TodoId]>(`SELECT id FROM todos WHERE ${sql}`, parameters)
      .map((rows) => rows.flat());
  }

  insert(todos: readonly Todo[]): Stored<number> {
    const insert = (): Stored<number> => this.insertRows(todos);
    const tagged = todos.filter(({ tags }) => tags.length > 0);
    if (tagged.length === 0) return insert();
    return this.store.together(() =>
      steps(this, async function* () {
        const taken = new Set(yield* this.takenIds(tagged.map(({ id }) => id)));
        const inserted = yield* insert();
        for (const owner of new Set(tagged.map(({ ownerId }) => ownerId)))
          yield* this.tags.count(
            owner,
            tagged.filter(({ id, ownerId }) => ownerId === owner && !taken.has(id)),
            [],
          );
        return ok(inserted);
      }),
    );
  }

  /** Only the columns that differ are set, as SQLite rewrites every index on a column that is. */
  update(todo: Todo, version: number, before?: Todo): Stored<boolean> {
    const { ownerId, id } = todo;
    const where = Where.owner(ownerId).and('id = ? AND version = ?', id, version);
    const updateRow = (): Stored<number> => this.todos.updateWhere(where, changedColumns(todo, before));
    if (todo.tags === before?.tags && todo.completedAt === before.completedAt)
      return updateRow().andThen((changed) => ok(changed > 0));
    const write = (tagged: readonly Tagged[]): Stored<boolean> =>
      updateRow().andThen((changed) =>
        changed > 0 ? this.tags.count(ownerId, [todo], tagged).andThen(() => ok(true)) : ok(false),
      );
    return this.store.together(() =>
      before ? write([before]) : this.tags.tagged(ownerId, [id]).andThen(write),
    );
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

  /** Deletes from the bottom up, so that no cascade takes a todo whose tags have not been counted off. */
  remove(owner: UserId, id: TodoId): Stored<unknown> {
    return this.store.together(() =>
      steps(this, async function* () {
        const levels: TodoId[][] = [];
        for (let level = [id]; level.length > 0; level = yield* this.childIds(owner, level))
          levels.unshift(level);
        for (const ids of chunksOf(levels.flat(), IDS_AT_A_TIME)) {
          if (ids.at(-1) !== id) await setImmediate();
          yield* this.removeMany(owner, ids);
        }
        return ok();
      }),
    );
  }

  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown> {
    const { sql, parameters } = todosById(this.store, owner, ids);
    return this.store.together(() =>
      this.tags
        .tagged(owner, ids)
        .andThen((old) => this.tags.count(owner, [], old))
        .andThen(() => this.store.execute(`DELETE FROM todos WHERE ${sql}`, parameters)),
    );
  }

  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]> {
    const { sql, parameters } = this.todos.among(Where.owner(owner), 'parent_id', parents);
    return this.store.select(`SELECT id FROM todos WHERE ${sql}`, parameters, (rows: [TodoId][]) =>
      rows.flat(),
    );
  }

  tagUses(within: Within, limit: number): Stored<TagUse[]> {
    return typeof within === 'string' ? this.tags.uses(within, limit) : this.shared.tagUses(within, limit);
  }

  /** Long text is folded for the search a slice at a time, so that others are served in between. */
  private insertRows(todos: readonly Todo[]): Stored<number> {
    const insert = (some: readonly Todo[]): Stored<number> =>
      this.todos.insert(some.map((todo) => toRow(todo)));
    const slices = slicesByText(todos);
    if (slices.length === 1) return insert(todos);
    return this.store.together(() =>
      steps(this, async function* () {
        let inserted = 0;
        for (const slice of slices) {
          inserted += yield* insert(slice);
          await setImmediate();
        }
        return ok(inserted);
      }),
    );
  }

  private whereOf(within: Within): Where {
    return typeof within === 'string' ? Where.owner(within) : this.shared.within(within);
  }
}
