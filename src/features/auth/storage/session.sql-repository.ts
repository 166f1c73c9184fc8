import { LessThanOrEqual } from 'typeorm';
import type { Role, UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { SessionEntity } from './session.entity.js';
import type { Session } from '../session.js';
import type { FoundSession, SessionRepository } from '../session.repository.js';

const FIND = `SELECT owner_id, expires_at, role, time_zone
  FROM sessions JOIN users ON users.id = sessions.owner_id WHERE token_hash = ?`;

export class SqlSessionRepository implements SessionRepository {
  private readonly sessions: SqlTable<Session>;

  constructor(private readonly store: SqlStore) {
    this.sessions = new SqlTable(store, SessionEntity);
  }

  find(tokenHash: string): Stored<FoundSession | undefined> {
    return this.store.select(
      FIND,
      [tokenHash],
      ([row]: [UserId, Instant, Role, string][]) =>
        row && { tokenHash, ownerId: row[0], expiresAt: row[1], owner: { role: row[2], timeZone: row[3] } },
    );
  }

  insert(session: Session): Stored<unknown> {
    return this.sessions.insertOne(session);
  }

  remove(tokenHash: string): Stored<unknown> {
    return this.sessions.delete({ tokenHash });
  }

  removeAllOf(ownerId: UserId): Stored<unknown> {
    return this.sessions.delete({ ownerId });
  }

  removeExpired(now: Instant): Stored<number> {
    return this.sessions.delete({ expiresAt: LessThanOrEqual(now) });
  }
}
