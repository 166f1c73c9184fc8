import { setImmediate } from 'node:timers/promises';
import { ok } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Instant } from '../../../platform/core/clock.js';
import { chunksOf } from '../../../platform/core/pacer.js';
import type { Slice } from '../../../platform/core/paging.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { TodoListId } from '../lists/todo-list.js';
import type { Tagged, TagUse } from '../queries/tag-counts.js';
import {
  byPosition,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
  type WideCriteria,
} from '../queries/todo-query.js';
import type { SkimmedTodo, TodoSelection, TodoSet } from '../queries/todo-weight.js';
import type { Todo, TodoId } from '../todo.js';
import type { OpenCount, TodoExtras, TodoRepository } from '../todo.repository.js';
import { openCounts } from './open-counts.js';
import { SqlSharedTodos } from './shared-todos.js';
import { TagTable } from './tag-table.js';
import { following, matching, ORDERS } from './todo-conditions.js';
import { toRow, toTodo } from './todo-row.js';
import { TodoSkimming } from './todo-skimming.js';
import { TodoEntity, type TodoRow } from './todo.entity.js';

const IDS_AT_A_TIME = 200;

export class SqlTodoRepository implements TodoRepository, TodoExtras {
  readonly extras: TodoExtras = this;
  readonly keepsFacets = true;
  readonly shared: SqlSharedTodos;
  private readonly tags: TagTable;
  private readonly todos: SqlTable<TodoRow, Todo>;
  private readonly skimming: TodoSkimming;

  constructor(private readonly store: SqlStore) {
    this.todos = new SqlTable(store, TodoEntity, toTodo);
    this.skimming = new TodoSkimming(store);
    this.shared = new SqlSharedTodos(store, this.skimming);
    this.tags = new TagTable(store);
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
    const where = after
      ? following(Where.owner(owner), criteria, order, after)
      : matching(Where.owner(owner), criteria);
    return this.todos.select(where, ORDERS[order].by, limit);
  }

  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<SkimmedTodo[]> {
    if (!('order' in selection)) return this.skimming.skim(Where.owner(owner), selection, limit);
    const { criteria, order, after } = selection;
    const where = after
      ? following(Where.owner(owner), criteria, order, after)
      : matching(Where.owner(owner), criteria);
    return this.skimming.todos.select(where, ORDERS[order].by, limit);
  }

  weigh(owner: UserId, set: TodoSet, limit: number): Stored<Weight> {
    return this.skimming.weigh(Where.owner(owner), set, limit);
  }

  count(owner: UserId, criteria: WideCriteria): Stored<number> {
    return this.todos.count(matching(Where.owner(owner), criteria));
  }

  countOpen(owner: UserId, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    return openCounts(this.store, this.todos.among(Where.owner(owner), 'list_id', lists));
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
    const insert = (): Stored<number> => this.todos.insert(todos.map(toRow));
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
    const { ownerId, id, ...fields } = toRow(todo);
    const old = before && toRow(before);
    const changes = Object.entries(fields).filter(
      ([name, value]) => name === 'version' || value !== old?.[name as keyof TodoRow],
    );
    const where = Where.owner(ownerId).and('id = ? AND version = ?', id, version);
    const write = (tagged: readonly Tagged[]): Stored<boolean> =>
      this.todos
        .updateWhere(where, Object.fromEntries(changes))
        .andThen((changed) =>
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

  /** From the bottom up, so that no cascade takes a todo whose tags have not been counted off. */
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
    const { sql, parameters } = this.todos.among(Where.owner(owner), 'id', ids);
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

  tagUses(owner: UserId, limit: number): Stored<TagUse[]> {
    return this.tags.uses(owner, limit);
  }
}
