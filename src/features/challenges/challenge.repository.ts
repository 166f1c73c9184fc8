import type { UserId } from '../../platform/identity/actor.js';
import type { Slice } from '../../platform/paging/paging.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Challenge, ChallengeId } from './challenge.js';

/** Stores challenges. Where `answered` is undefined, both answered and unanswered ones match. */
export interface ChallengeRepository {
  find(owner: UserId, id: ChallengeId): Stored<Challenge | undefined>;
  findMany(owner: UserId, ids: readonly ChallengeId[]): Stored<Challenge[]>;
  /** Lists the owner's challenges, newest first. */
  list(owner: UserId, answered: boolean | undefined, slice: Slice<ChallengeId>): Stored<Challenge[]>;
  count(owner: UserId, answered: boolean | undefined): Stored<number>;
  insert(challenge: Challenge): Stored<unknown>;
  update(challenge: Challenge): Stored<unknown>;
  remove(owner: UserId, id: ChallengeId): Stored<unknown>;
  /** Removes the unanswered challenges that are not CUSTOM, but for the newest `keep` of them. */
  pruneGenerated(owner: UserId, keep: number): Stored<unknown>;
}
export const CHALLENGE_REPOSITORY = token<ChallengeRepository>('ChallengeRepository');
