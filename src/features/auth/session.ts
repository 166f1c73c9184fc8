import { hash, randomBytes } from 'node:crypto';
import type { UserId } from '../../platform/identity/actor.js';
import { DAY_MS, type Instant } from '../../platform/time/clock.js';
import type { User } from '../users/index.js';

export const SESSION_MS = 30 * DAY_MS;

/** Describes a stored session. It holds only a hash, so a copy of the database signs nobody in. */
export interface Session {
  readonly tokenHash: string;
  readonly ownerId: UserId;
  readonly expiresAt: Instant;
}

/** Carries a new session's token, which the user is given only once. */
export interface SignedIn {
  readonly token: string;
  readonly expiresAt: Instant;
  readonly user: User;
}

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** Hashes a secret for storage. A fast hash will do, as tokens and salted hashes cannot be guessed. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}
