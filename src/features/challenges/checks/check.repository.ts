import { token } from '../../../layer/token.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Check, CheckId } from './check.js';

export interface CheckRepository {
  find(owner: UserId, id: CheckId): Stored<Check | undefined>;
  /** Newest first. */
  list(owner: UserId, limit: number): Stored<Check[]>;
  /** The newest that each has handed in. */
  lastFinished(owners: readonly UserId[]): Stored<Check[]>;
  /** Inserts or replaces. */
  save(check: Check): Stored<unknown>;
  /** Removes those before this one that were never handed in. */
  pruneBefore(owner: UserId, id: CheckId): Stored<unknown>;
}

export const CHECK_REPOSITORY = token<CheckRepository>('CheckRepository');
