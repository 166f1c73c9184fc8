import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import { AttemptEntity, type AttemptRow } from './attempt.entity.js';
import type { Attempt, AttemptId } from '../attempts/attempt.js';
import type { AttemptRepository } from '../attempts/attempt.repository.js';

const toAttempt = ({ milliseconds, ...row }: AttemptRow): Attempt => ({
  ...row,
  ...(milliseconds !== null && { milliseconds }),
  newBadges: JSON.parse(row.newBadges) as Attempt['newBadges'],
});

export class SqlAttemptRepository implements AttemptRepository {
  private readonly attempts: SqlTable<AttemptRow, Attempt>;

  constructor(store: SqlStore) {
    this.attempts = new SqlTable(store, AttemptEntity, toAttempt);
  }

  find(owner: UserId, id: AttemptId): Stored<Attempt | undefined> {
    return this.attempts.selectOne(Where.owner(owner).and('id = ?', id));
  }

  list(owner: UserId, slice: Slice<AttemptId>): Stored<Attempt[]> {
    return this.attempts.sliceById(Where.owner(owner), 'DESC', slice);
  }

  count(owner: UserId): Stored<number> {
    return this.attempts.count(Where.owner(owner));
  }

  insert(attempt: Attempt): Stored<unknown> {
    return this.attempts.insertOne({
      ...attempt,
      milliseconds: attempt.milliseconds ?? null,
      newBadges: JSON.stringify(attempt.newBadges),
    });
  }
}
