import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Knowledge } from '../model/knowledge.js';
import type { Learner } from './practice-stats.js';
import type { Score } from './score.js';

export interface ProgressRepository {
  findScore(owner: UserId): Stored<Score | undefined>;
  findKnowledge(owner: UserId): Stored<Knowledge | undefined>;
  /** Loads those owners who have practised, in any order. If it is missing, each is read separately. */
  findMany?(owners: readonly UserId[]): Stored<Learner[]>;
  /** Lists the highest scores above zero, of a week or else of all time. The greater id wins a tie. */
  top(week: number | undefined, limit: number): Stored<Score[]>;
  /** Inserts or replaces the score and the knowledge. The caller holds the learner's lock. */
  save(score: Score, knowledge: Knowledge): Stored<unknown>;
}
export const PROGRESS_REPOSITORY = token<ProgressRepository>('ProgressRepository');
