import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';

/** Stores how many bytes each user's data takes. */
export interface UsageRepository {
  /** Adds bytes, which may be negative, and returns the new total. The total never falls below zero. */
  add(owner: UserId, bytes: number): Stored<number>;
  remove(owner: UserId): Stored<unknown>;
}
export const USAGE_REPOSITORY = token<UsageRepository>('UsageRepository');
