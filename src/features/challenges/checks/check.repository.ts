import { token } from '../../../layer/token.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Check, CheckId } from './check.js';

export interface CheckRepository {
  find(owner: UserId, id: CheckId): Stored<Check | undefined>;
  /** Lists the owner's checks, newest first. */
  list(owner: UserId, limit: number): Stored<Check[]>;
  /** Returns the newest finished check of each owner who has one. */
  lastFinished(owners: readonly UserId[]): Stored<Check[]>;
  /** Inserts or replaces a check. */
  save(check: Check): Stored<unknown>;
  /** Removes the owner's unfinished checks that are older than the one with this id. */
  pruneBefore(owner: UserId, id: CheckId): Stored<unknown>;
}

export const CHECK_REPOSITORY = token<CheckRepository>('CheckRepository');
