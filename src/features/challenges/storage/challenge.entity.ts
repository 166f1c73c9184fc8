import { EntitySchema } from 'typeorm';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Challenge } from '../challenge.js';

export interface ChallengeRow extends Omit<Challenge, 'answered'> {
  readonly answered: number;
}

export const ChallengeEntity = new EntitySchema<ChallengeRow>({
  name: 'challenges',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    valueA: column('value_a', 'integer'),
    valueB: column('value_b', 'integer'),
    origin: column('origin', 'text'),
    answered: column('answered', 'integer'),
    createdAt: column('created_at', 'bigint'),
  },
  indices: [{ name: 'challenges_answered', columns: ['ownerId', 'answered', 'id'] }],
  foreignKeys: [ownedByUser('challenges')],
});
