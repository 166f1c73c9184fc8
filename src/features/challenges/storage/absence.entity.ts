import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { ownedByUser, primary } from '../../../platform/database/sql/columns.js';

export const AbsenceEntity = new EntitySchema<{ ownerId: UserId }>({
  name: 'leaderboard_absences',
  columns: { ownerId: primary('owner_id', 'uuid') },
  foreignKeys: [ownedByUser('leaderboard_absences')],
});
