import type { Result } from 'neverthrow';
import { forbidden, type Forbidden } from './errors.js';
import type { Id } from './ids.js';
import { ensure } from './results.js';

export type UserId = Id<'user'>;

export const ROLES = ['MEMBER', 'ADMIN'] as const;
export type Role = (typeof ROLES)[number];

/** The user on whose behalf a service is called. */
export interface Actor {
  readonly id: UserId;
  readonly role: Role;
  readonly timeZone: string;
}

const ADMIN_ONLY = forbidden('Only an admin may do this.');

export function requireAdmin(actor: Actor): Result<void, Forbidden> {
  return ensure(actor.role === 'ADMIN', ADMIN_ONLY);
}

export function requireSelfOrAdmin(actor: Actor, id: UserId): Result<UserId, Forbidden> {
  return ensure(actor.id === id || actor.role === 'ADMIN', ADMIN_ONLY).map(() => id);
}
