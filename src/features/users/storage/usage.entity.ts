import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, primary } from '../../../platform/database/sql/columns.js';

export interface Usage {
  readonly ownerId: UserId;
  readonly bytes: number;
}

/** The table has no foreign key, since a host may keep its users in a store of its own. */
export const UsageEntity = new EntitySchema<Usage>({
  name: 'storage_usage',
  columns: { ownerId: primary('owner_id', 'uuid'), bytes: column('bytes', 'bigint') },
});
