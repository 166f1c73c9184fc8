import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Knowledge } from '../model/knowledge.js';
import type { Learner } from './practice-stats.js';
import type { Score } from './score.js';

export interface ProgressRepository {
  findScore(owner: UserId): Stored<Score | undefined>;
  findKnowledge(owner: UserId): Stored<Knowledge | undefined>;
  /** Those who have practised, in any order. Without it, a class is read a pupil at a time. */
  findMany?(owners: readonly UserId[]): Stored<Learner[]>;
  /** The highest scores above zero: of one week, or without a week, of all time. Ties: the greater id first. */
  top(week: number | undefined, limit: number): Stored<Score[]>;
  /** Inserts or replaces both. The caller holds the learner's lock. */
  save(score: Score, knowledge: Knowledge): Stored<unknown>;
}
export const PROGRESS_REPOSITORY = token<ProgressRepository>('ProgressRepository');
