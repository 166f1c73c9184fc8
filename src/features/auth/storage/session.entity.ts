import { EntitySchema } from 'typeorm';
import { column, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { Session } from '../session.js';

export const SessionEntity = new EntitySchema<Session>({
  name: 'sessions',
  columns: {
    tokenHash: primary('token_hash', 'text'),
    ownerId: column('owner_id', 'uuid'),
    expiresAt: column('expires_at', 'bigint'),
  },
  indices: [
    { name: 'sessions_by_owner', columns: ['ownerId'] },
    { name: 'sessions_expiry', columns: ['expiresAt'] },
  ],
  foreignKeys: [ownedByUser('sessions')],
});
