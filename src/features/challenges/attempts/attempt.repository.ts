import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { token } from '../../../layer/index.js';
import type { Attempt, AttemptId } from './attempt.js';

export interface AttemptRepository {
  find(owner: UserId, id: AttemptId): Stored<Attempt | undefined>;
  /** Lists the owner's attempts, newest first. */
  list(owner: UserId, slice: Slice<AttemptId>): Stored<Attempt[]>;
  count(owner: UserId): Stored<number>;
  insert(attempt: Attempt): Stored<unknown>;
}
export const ATTEMPT_REPOSITORY = token<AttemptRepository>('AttemptRepository');
