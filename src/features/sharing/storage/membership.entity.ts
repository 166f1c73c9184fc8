import { EntitySchema } from 'typeorm';
import { column, nullable, primary } from '../../../platform/database/sql/columns.js';
import type { Membership } from '../membership.js';

/** It has no foreign key to the users or the lists, which a host may keep in a store of its own. */
export const MembershipEntity = new EntitySchema<Membership>({
  name: 'list_members',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    listId: primary('list_id', 'uuid'),
    userId: primary('user_id', 'uuid'),
    role: column('role', 'text'),
    since: column('since', 'bigint'),
    invitedAt: column('invited_at', 'bigint'),
    acceptedAt: nullable('accepted_at', 'bigint'),
  },
  indices: [{ name: 'list_members_by_user', columns: ['userId'] }],
});
