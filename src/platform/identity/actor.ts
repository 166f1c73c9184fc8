import type { Result } from 'neverthrow';
import type { Id } from '../random/ids.js';
import { forbidden, type Forbidden } from '../results/errors.js';
import { ensure } from '../results/results.js';

export type UserId = Id<'user'>;

export const ROLES = ['MEMBER', 'ADMIN'] as const;
export type Role = (typeof ROLES)[number];

/** An actor is the user on whose behalf a service is called. */
export interface Actor {
  readonly id: UserId;
  readonly role: Role;
  readonly timeZone: string;
}

/** Acts for Strata itself, as when a deleted user's lists pass on to a member. No user has its id. */
export const SYSTEM: Actor = {
  id: '00000000-0000-0000-0000-000000000000' as UserId,
  role: 'ADMIN',
  timeZone: 'UTC',
};

const ADMIN_ONLY = forbidden('Only an admin may do this.');

export function requireAdmin(actor: Actor): Result<void, Forbidden> {
  return ensure(actor.role === 'ADMIN', ADMIN_ONLY);
}

export function requireSelfOrAdmin(actor: Actor, id: UserId): Result<UserId, Forbidden> {
  return ensure(actor.id === id || actor.role === 'ADMIN', ADMIN_ONLY).map(() => id);
}
