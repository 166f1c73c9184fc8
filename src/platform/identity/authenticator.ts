import { token } from '../../layer/index.js';
import type { Actor } from './actor.js';
import type { Instant } from '../time/clock.js';
import type { Stored } from '../results/results.js';

/** A caller is an actor who was authenticated by a token. */
export interface Caller extends Actor {
  readonly tokenHash: string;
  readonly expiresAt: Instant;
  /** An API token may only read, or read and write, and only where `@OpenToApiTokens()` says so. */
  readonly only?: 'read' | 'write';
}

export interface Authenticator {
  /** Gives undefined for a token that is unknown, revoked or expired. */
  authenticate(token: string): Stored<Caller | undefined>;
}
export const AUTHENTICATOR = token<Authenticator>('Authenticator');

export function bearerToken(authorization: unknown): string | undefined {
  return typeof authorization === 'string' ? /^Bearer +(\S+) *$/i.exec(authorization)?.[1] : undefined;
}
