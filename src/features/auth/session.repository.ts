import type { Actor, UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Session } from './session.js';

export interface FoundSession extends Session {
  /** Every request needs these. A store that can join gives them, and so saves a lookup of the user. */
  readonly owner?: Pick<Actor, 'role' | 'timeZone'>;
}

export interface SessionRepository {
  find(tokenHash: string): Stored<FoundSession | undefined>;
  insert(session: Session): Stored<unknown>;
  remove(tokenHash: string): Stored<unknown>;
  removeAllOf(owner: UserId): Stored<unknown>;
  /** Gives how many went. */
  removeExpired(now: Instant): Stored<number>;
}
export const SESSION_REPOSITORY = token<SessionRepository>('SessionRepository');
