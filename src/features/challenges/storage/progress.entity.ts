import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Score } from '../progress/score.js';

export interface ScoreRow extends Omit<Score, 'badges'> {
  /** The badges are stored as a JSON array. */
  readonly badges: string;
}

export const ScoreEntity = new EntitySchema<ScoreRow>({
  name: 'scores',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    attempts: column('attempts', 'integer'),
    correct: column('correct', 'integer'),
    points: column('points', 'integer'),
    week: column('week', 'integer'),
    weekPoints: column('week_points', 'integer'),
    streak: column('streak', 'integer'),
    bestStreak: column('best_streak', 'integer'),
    badges: column('badges', 'text'),
  },
  indices: [
    { name: 'scores_all_time', columns: ['points', 'ownerId'] },
    { name: 'scores_weekly', columns: ['week', 'weekPoints', 'ownerId'] },
  ],
  foreignKeys: [ownedByUser('scores')],
});

export interface KnowledgeRow {
  readonly ownerId: UserId;
  /** Holds the `Knowledge` as JSON, since it is only ever read whole. */
  readonly estimate: string;
}

export const KnowledgeEntity = new EntitySchema<KnowledgeRow>({
  name: 'knowledge',
  columns: { ownerId: primary('owner_id', 'uuid'), estimate: column('estimate', 'text') },
  foreignKeys: [ownedByUser('knowledge')],
});
