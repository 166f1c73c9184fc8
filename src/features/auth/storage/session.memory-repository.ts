import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { Session } from '../session.js';
import type { SessionRepository } from '../session.repository.js';

@Injectable()
export class MemorySessionRepository implements SessionRepository {
  private readonly sessions: MemoryTable<Session>;

  constructor(private readonly store: MemoryStore) {
    this.sessions = store.table({
      keyOf: (session) => session.tokenHash,
      ownerOf: (session) => session.ownerId,
    });
  }

  find(tokenHash: string): Stored<Session | undefined> {
    return this.store.read(() => this.sessions.get(tokenHash));
  }

  insert(session: Session): Stored<unknown> {
    return this.store.write(() => this.sessions.put(session));
  }

  remove(tokenHash: string): Stored<unknown> {
    return this.store.write(() => this.sessions.remove(this.sessions.get(tokenHash)));
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.store.write(() => this.sessions.removeAll(this.sessions.ownedBy(owner)));
  }

  removeExpired(now: Instant): Stored<number> {
    return this.store.write(() =>
      this.sessions.removeAll(this.sessions.all().filter((session) => session.expiresAt <= now)),
    );
  }
}
