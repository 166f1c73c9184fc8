import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { AbsenceRepository } from '../leaderboard/absence.repository.js';
import { AbsenceEntity } from './absence.entity.js';

export class SqlAbsenceRepository implements AbsenceRepository {
  private readonly absent: SqlTable<{ ownerId: UserId }, UserId>;

  constructor(store: SqlStore) {
    this.absent = new SqlTable(store, AbsenceEntity, ({ ownerId }) => ownerId);
  }

  among(users: readonly UserId[]): Stored<UserId[]> {
    return this.absent.select(this.absent.among(Where.all, 'owner_id', users));
  }

  set(ownerId: UserId, isAbsent: boolean): Stored<unknown> {
    return isAbsent ? this.absent.insertOne({ ownerId }) : this.absent.deleteWhere(Where.owner(ownerId));
  }
}
