import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Knowledge } from '../model/knowledge.js';
import type { Learner } from './practice-stats.js';
import type { Score } from './score.js';

export interface ProgressRepository {
  findScore(owner: UserId): Stored<Score | undefined>;
  findKnowledge(owner: UserId): Stored<Knowledge | undefined>;
  /** Lists the highest scores above zero, of a week or else of all time. The greater id wins a tie. */
  top(week: number | undefined, limit: number): Stored<Score[]>;
  /** Inserts or replaces the score and the knowledge. The caller holds the learner's lock. */
  save(score: Score, knowledge: Knowledge): Stored<unknown>;
}
export const PROGRESS_REPOSITORY = token<ProgressRepository>('ProgressRepository');

/** Loads the learners among these owners, in any order. It may leave out those who have not practised. */
export type FindLearners = (owners: readonly UserId[]) => Stored<Learner[]>;
export const FIND_LEARNERS = token<FindLearners>('FindLearners');
