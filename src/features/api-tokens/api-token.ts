import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { UserId } from '../../platform/identity/actor.js';
import type { Id } from '../../platform/random/ids.js';
import { trimmedText } from '../../platform/text/validation.js';
import type { Instant } from '../../platform/time/clock.js';
import { hashToken } from '../auth/index.js';
import type { Account } from '../users/index.js';

export type ApiTokenId = Id<'token'>;

const TOKEN_SCOPES = ['READ_TODOS', 'WRITE_TODOS'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

/** Every token is this prefix and 64 hexadecimal digits, so that secret scanners can find it. */
export const TOKEN_PREFIX = 'strata_api_';
export const MAX_TOKENS = 50;

/** Describes a stored token. The secret cannot be recovered from it. */
export interface ApiToken {
  readonly ownerId: UserId;
  readonly id: ApiTokenId;
  readonly name: string;
  readonly scope: TokenScope;
  readonly tokenHash: string;
  /** Fingerprints the password hash, so a new password ends the token even while this feature is off. */
  readonly passwordMark: string;
  readonly createdAt: Instant;
  readonly expiresAt: Instant | null;
  readonly lastUsedAt: Instant | null;
}

export interface ApiTokenInput {
  readonly name: string;
  readonly scope: TokenScope;
  readonly expiresAt?: Instant | null;
}

export function inputSchema(now: Instant): z.ZodType<ApiTokenInput> {
  return z.object({
    name: trimmedText(1, 100),
    scope: z.enum(TOKEN_SCOPES),
    expiresAt: z.int().gt(now, { error: 'Must be in the future.' }).nullish(),
  });
}

export function newToken(): string {
  return TOKEN_PREFIX + randomBytes(32).toString('hex');
}

export function isLive(token: ApiToken, { passwordHash }: Account, now: Instant): boolean {
  return (token.expiresAt ?? Infinity) > now && token.passwordMark === hashToken(passwordHash);
}
