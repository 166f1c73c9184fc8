import { hash, randomBytes } from 'node:crypto';
import { z } from 'zod';
import type { UserId } from '../../platform/identity/actor.js';
import type { Id } from '../../platform/random/ids.js';
import { trimmedText } from '../../platform/text/validation.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Account } from '../users/index.js';

export type ApiTokenId = Id<'token'>;

export const TOKEN_SCOPES = ['READ_TODOS', 'WRITE_TODOS'] as const;
export type TokenScope = (typeof TOKEN_SCOPES)[number];

/** Secret scanners can match a token by this, and 64 hexadecimal digits after it. */
export const TOKEN_PREFIX = 'strata_api_';
export const MAX_TOKENS = 50;

/** What is stored. The token can't be had from it. */
export interface ApiToken {
  readonly ownerId: UserId;
  readonly id: ApiTokenId;
  readonly name: string;
  readonly scope: TokenScope;
  readonly tokenHash: string;
  /** It ties the token to the password of its time, so a new one ends it even while this feature is left out. */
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

/** A fast hash will do: a token has 256 random bits, and a password's hash has a random salt. */
export function digest(secret: string): string {
  return hash('sha256', secret, 'base64url');
}

export function isLive(token: ApiToken, { passwordHash }: Account, now: Instant): boolean {
  return (token.expiresAt ?? Infinity) > now && token.passwordMark === digest(passwordHash);
}
