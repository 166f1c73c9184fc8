import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { CompletedOccurrence, CompletionKey } from '../model/completed-occurrence.js';
import type { Scope, TodoLocation } from '../model/permissions.js';
import type { TodoId } from '../model/todo.js';
import type { CompletionCriteria, CompletionRepository } from '../ports/completion.repository.js';
import { CompletionEntity, type CompletionRow } from './completion.entity.js';

const REMOVE_EXPIRED = `DELETE FROM todo_completions WHERE id IN
  (SELECT id FROM todo_completions WHERE completed_at <= ? ORDER BY completed_at LIMIT CAST(? AS integer))`;

export class SqlCompletionRepository implements CompletionRepository {
  private readonly rows: SqlTable<CompletionRow, CompletedOccurrence>;

  constructor(private readonly store: SqlStore) {
    this.rows = new SqlTable(store, CompletionEntity);
  }

  list(
    scope: Scope,
    criteria: CompletionCriteria,
    { after, limit }: Slice<CompletionKey>,
  ): Stored<CompletedOccurrence[]> {
    const where = this.matching(scope, criteria);
    return this.rows.select(
      after ? where.and('(completed_at, id) < (?, ?)', ...after) : where,
      'completed_at DESC, id DESC',
      limit,
    );
  }

  count(scope: Scope, criteria: CompletionCriteria): Stored<number> {
    return this.rows.count(this.matching(scope, criteria));
  }

  latest(owner: UserId, todoId: TodoId): Stored<CompletedOccurrence | undefined> {
    const where = Where.owner(owner).and('todo_id = ? AND is_hidden = 0', todoId);
    return this.rows.select(where, '"sequence" DESC', 1).map(([latest]) => latest);
  }

  insert(completion: CompletedOccurrence): Stored<unknown> {
    return this.rows.append([{ ...completion, isHidden: 0 }]);
  }

  remove({ ownerId, id }: CompletedOccurrence): Stored<unknown> {
    return this.rows.deleteWhere(Where.owner(ownerId).and('id = ?', id));
  }

  relocate(owner: UserId, todoIds: readonly TodoId[], location: TodoLocation | undefined): Stored<unknown> {
    const changes = location
      ? { ownerId: location.ownerId, listId: location.listId, isHidden: 0 }
      : { isHidden: 1 };
    return this.rows.updateWhere(this.rows.among(Where.owner(owner), 'todo_id', todoIds), changes);
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    return this.store.execute(REMOVE_EXPIRED, [until, limit]);
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.rows.deleteWhere(Where.owner(owner));
  }

  private matching({ ownerId, listIds }: Scope, { later, todoId }: CompletionCriteria): Where {
    const where = Where.owner(ownerId)
      .and('is_hidden = 0 AND completed_at > ?', later)
      .andIfGiven('todo_id = ?', todoId);
    if (!listIds || listIds.length === 1) return where.andIfGiven('list_id = ?', listIds?.[0]);
    return this.rows.among(where, 'list_id', listIds);
  }
}
