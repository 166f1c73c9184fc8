import { token } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import type { ListLocation } from '../todos/index.js';
import type { Membership } from './membership.js';

/** Stores memberships and invitations. Each method gives its rows in any order. */
export interface MembershipRepository {
  /** Gives the memberships that the user has accepted, and one accepted member of a list of theirs, if any. */
  around(user: UserId): Stored<Membership[]>;
  ofUser(user: UserId): Stored<Membership[]>;
  ofOwner(owner: UserId): Stored<Membership[]>;
  ofLists(lists: readonly ListLocation[]): Stored<Membership[]>;

  /** Inserts or replaces it. */
  save(membership: Membership): Stored<unknown>;
  remove(membership: Membership): Stored<unknown>;
}
export const MEMBERSHIP_REPOSITORY = token<MembershipRepository>('MembershipRepository');
