import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';

/** How many bytes each user has stored. */
export interface UsageRepository {
  /** Takes them off if they are negative, but not below zero. Gives the new total. */
  add(owner: UserId, bytes: number): Stored<number>;
  remove(owner: UserId): Stored<unknown>;
}
export const USAGE_REPOSITORY = token<UsageRepository>('UsageRepository');
