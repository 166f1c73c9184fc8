import { EntitySchema } from 'typeorm';
import { column, nullable, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Check } from '../checks/check.js';

export interface CheckRow extends Omit<Check, 'questions'> {
  /** The questions are stored as a JSON array. */
  readonly questions: string;
}

export const CheckEntity = new EntitySchema<CheckRow>({
  name: 'checks',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    questions: column('questions', 'text'),
    score: nullable('score', 'integer'),
    createdAt: column('created_at', 'bigint'),
  },
  foreignKeys: [ownedByUser('checks')],
});
