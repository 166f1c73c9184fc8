import { EntitySchema } from 'typeorm';
import { column, nullable, primary } from '../../../platform/database/sql/columns.js';
import type { Attempt } from '../attempts/attempt.js';

export interface AttemptRow extends Omit<Attempt, 'newBadges' | 'milliseconds'> {
  readonly milliseconds: number | null;
  /** The badges are stored as a JSON array. */
  readonly newBadges: string;
}

export const AttemptEntity = new EntitySchema<AttemptRow>({
  name: 'attempts',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    challengeId: column('challenge_id', 'uuid'),
    resultAttempt: column('result_attempt', 'integer'),
    solution: column('solution', 'integer'),
    points: column('points', 'integer'),
    newBadges: column('new_badges', 'text'),
    createdAt: column('created_at', 'bigint'),
    milliseconds: nullable('milliseconds', 'integer'),
  },
  indices: [{ name: 'attempts_by_challenge', columns: ['ownerId', 'challengeId'] }],
  foreignKeys: [
    {
      name: 'attempts_challenge',
      target: 'challenges',
      columnNames: ['ownerId', 'challengeId'],
      referencedColumnNames: ['ownerId', 'id'],
      onDelete: 'CASCADE',
    },
  ],
});
