import type { Actor, UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Session } from './session.js';

export interface FoundSession extends Session {
  /** A store that can join fills this in, which saves every request a lookup of the user. */
  readonly owner?: Pick<Actor, 'role' | 'timeZone'>;
}

export interface SessionRepository {
  find(tokenHash: string): Stored<FoundSession | undefined>;
  insert(session: Session): Stored<unknown>;
  remove(tokenHash: string): Stored<unknown>;
  removeAllOf(owner: UserId): Stored<unknown>;
  /** Deletes the expired sessions and returns their number. */
  removeExpired(now: Instant): Stored<number>;
}
export const SESSION_REPOSITORY = token<SessionRepository>('SessionRepository');
