import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Scope } from '../model/permissions.js';
import type { Range } from '../model/todo-query.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { Deletion, DeletionId, DeletionKey } from '../model/deletion.js';
import type { TrashRepository } from '../ports/trash.repository.js';
import { DeletedTodoEntity, DeletionEntity, type DeletedTodoRow, type DeletionRow } from './trash.entity.js';

const HOLDING = `(owner_id, id) IN (SELECT owner_id, deletion_id FROM deleted_todos WHERE todo_id = ?)
  AND subtask_count >= (SELECT "rank" FROM deleted_todos AS held
    WHERE held.todo_id = ? AND held.deletion_id = todo_deletions.id)`;
const LATEST = 'deleted_at DESC, id DESC';

export class SqlTrashRepository implements TrashRepository {
  private readonly deletions: SqlTable<DeletionRow, Deletion>;
  private readonly todos: SqlTable<DeletedTodoRow, Todo>;

  constructor(private readonly store: SqlStore) {
    this.deletions = new SqlTable(store, DeletionEntity, (row) => ({
      ...row,
      subtasksByList: JSON.parse(row.subtasksByList) as Deletion['subtasksByList'],
    }));
    this.todos = new SqlTable(store, DeletedTodoEntity, ({ todo }) => JSON.parse(todo) as Todo);
  }

  find(owner: UserId, id: DeletionId): Stored<Deletion | undefined> {
    return this.deletions.selectOne(Where.owner(owner).and('id = ?', id));
  }

  findByTodo(owner: UserId, todoId: TodoId): Stored<Deletion | undefined> {
    return this.deletions
      .select(Where.owner(owner).and('todo_id = ?', todoId), LATEST, 1)
      .map(([last]) => last);
  }

  holding(todoId: TodoId): Stored<Deletion[]> {
    return this.deletions.select(Where.of(HOLDING, todoId, todoId));
  }

  list(scope: Scope, later: Instant, { after, limit }: Slice<DeletionKey>): Stored<Deletion[]> {
    const where = this.within(scope, later);
    return this.deletions.select(
      after ? where.and('(deleted_at, id) < (?, ?)', ...after) : where,
      LATEST,
      limit,
    );
  }

  count(scope: Scope, later: Instant): Stored<number> {
    return this.deletions.count(this.within(scope, later));
  }

  expired(until: Instant, limit: number): Stored<Deletion[]> {
    return this.deletions.select(Where.of('deleted_at <= ?', until), 'deleted_at', limit);
  }

  todosOf(owner: UserId, id: DeletionId, ranks: Range): Stored<Todo[]> {
    return this.todos.select(
      Where.owner(owner).and('deletion_id = ? AND "rank" BETWEEN ? AND ?', id, ...ranks),
      '"rank"',
    );
  }

  insert(deletion: Deletion): Stored<unknown> {
    return this.deletions.insertOne({ ...deletion, subtasksByList: JSON.stringify(deletion.subtasksByList) });
  }

  insertTodo(deletionId: DeletionId, rank: number, todo: Todo): Stored<unknown> {
    return this.todos.insertOne({
      ownerId: todo.ownerId,
      deletionId,
      rank,
      todoId: todo.id,
      todo: JSON.stringify(todo),
    });
  }

  remove(ownerId: UserId, id: DeletionId): Stored<boolean> {
    return this.store.together(() =>
      this.todos
        .delete({ ownerId, deletionId: id })
        .andThen(() => this.deletions.delete({ ownerId, id }))
        .map((gone) => gone > 0),
    );
  }

  removeAllOf(ownerId: UserId): Stored<number> {
    const sql = 'SELECT CAST(SUM(bytes) AS bigint) FROM todo_deletions WHERE owner_id = ?';
    return this.store.together(() =>
      this.store
        .select(sql, [ownerId], (rows: [number | null][]) => rows[0]?.[0] ?? 0)
        .andThrough(() => this.todos.delete({ ownerId }))
        .andThrough(() => this.deletions.delete({ ownerId })),
    );
  }

  private within({ ownerId, listIds }: Scope, later: Instant): Where {
    const where = Where.owner(ownerId).and('deleted_at > ?', later);
    return listIds ? this.deletions.among(where, 'list_id', listIds) : where;
  }
}
