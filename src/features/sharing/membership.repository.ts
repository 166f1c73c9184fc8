import { token } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import type { ListLocation } from '../todos/index.js';
import type { Membership } from './membership.js';

/** All of these give their rows in any order. */
export interface MembershipRepository {
  /** The user's accepted ones, and one that is accepted in a list of their own, if there is any. */
  around(user: UserId): Stored<Membership[]>;
  ofUser(user: UserId): Stored<Membership[]>;
  ofOwner(owner: UserId): Stored<Membership[]>;
  ofLists(lists: readonly ListLocation[]): Stored<Membership[]>;

  /** Inserts or replaces it. */
  save(membership: Membership): Stored<unknown>;
  remove(membership: Membership): Stored<unknown>;
}
export const MEMBERSHIP_REPOSITORY = token<MembershipRepository>('MembershipRepository');
