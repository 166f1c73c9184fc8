import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Check, CheckId } from '../checks/check.js';
import type { CheckRepository } from '../checks/check.repository.js';
import { CheckEntity, type CheckRow } from './check.entity.js';

const toCheck = (row: CheckRow): Check => ({
  ...row,
  questions: JSON.parse(row.questions) as Check['questions'],
});

const LAST_FINISHED = Where.of(
  'id = (SELECT id FROM checks AS own WHERE own.owner_id = checks.owner_id AND score IS NOT NULL ORDER BY id DESC LIMIT 1)',
);

export class SqlCheckRepository implements CheckRepository {
  private readonly checks: SqlTable<CheckRow, Check>;

  constructor(store: SqlStore) {
    this.checks = new SqlTable(store, CheckEntity, toCheck);
  }

  find(owner: UserId, id: CheckId): Stored<Check | undefined> {
    return this.checks.selectOne(Where.owner(owner).and('id = ?', id));
  }

  list(owner: UserId, limit: number): Stored<Check[]> {
    return this.checks.sliceById(Where.owner(owner), 'DESC', { limit });
  }

  lastFinished(owners: readonly UserId[]): Stored<Check[]> {
    return this.checks.select(this.checks.among(LAST_FINISHED, 'owner_id', owners));
  }

  save(check: Check): Stored<unknown> {
    return this.checks.upsert({ ...check, questions: JSON.stringify(check.questions) });
  }

  pruneBefore(owner: UserId, id: CheckId): Stored<unknown> {
    return this.checks.deleteWhere(Where.owner(owner).and('id < ? AND score IS NULL', id));
  }
}
