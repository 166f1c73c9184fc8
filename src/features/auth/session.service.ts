import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { accessTopic, EVENT_BUS, type EventBus } from '../../platform/events/event-bus.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Authenticator, Caller } from '../../platform/identity/authenticator.js';
import type { Stored } from '../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../platform/time/clock.js';
import { type User, USER_REPOSITORY, type UserRepository } from '../users/index.js';
import { hashToken, newToken, SESSION_MS, type SignedIn } from './session.js';
import { type FoundSession, SESSION_REPOSITORY, type SessionRepository } from './session.repository.js';

/** Issues, checks and revokes tokens. Nothing is cached, so a revoked token fails at its next use. */
@Injectable()
export class SessionService implements Authenticator {
  constructor(
    @Inject(SESSION_REPOSITORY) private readonly sessions: SessionRepository,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(EVENT_BUS) private readonly events: EventBus,
  ) {}

  authenticate(token: string): Stored<Caller | undefined> {
    return this.sessions.find(hashToken(token)).andThen((session) => {
      if (!session || session.expiresAt <= this.clock.now()) return ok(undefined);
      const { ownerId: id, tokenHash, expiresAt } = session;
      const callerOf = (owner: FoundSession['owner']): Caller | undefined =>
        owner && { id, role: owner.role, timeZone: owner.timeZone, tokenHash, expiresAt };
      return session.owner ? ok(callerOf(session.owner)) : this.users.find(id).map(callerOf);
    });
  }

  start(user: User): Stored<SignedIn> {
    const token = newToken();
    const expiresAt = this.clock.now() + SESSION_MS;
    return this.sessions
      .insert({ tokenHash: hashToken(token), ownerId: user.id, expiresAt })
      .map(() => ({ token, expiresAt, user }));
  }

  end(caller: Caller): Stored<unknown> {
    return this.sessions
      .remove(caller.tokenHash)
      .andThen(() => this.events.publish(accessTopic(caller.id), null));
  }

  /** Deletes the expired sessions and returns their number. */
  removeExpired(now: Instant = this.clock.now()): Stored<number> {
    return this.sessions.removeExpired(now);
  }

  endAllOf(owner: UserId): Stored<unknown> {
    return this.sessions.removeAllOf(owner).andThen(() => this.events.publish(accessTopic(owner), null));
  }
}
