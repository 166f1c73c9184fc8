import { EntitySchema } from 'typeorm';
import { column, nullable, ownedByUser, primary } from '../../../platform/database/sql/columns.js';
import type { ApiToken } from '../api-token.js';

export const ApiTokenEntity = new EntitySchema<ApiToken>({
  name: 'api_tokens',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    name: column('name', 'text'),
    scope: column('scope', 'text'),
    tokenHash: column('token_hash', 'text'),
    passwordMark: column('password_mark', 'text'),
    createdAt: column('created_at', 'bigint'),
    expiresAt: nullable('expires_at', 'bigint'),
    lastUsedAt: nullable('last_used_at', 'bigint'),
  },
  indices: [{ name: 'api_tokens_hash', columns: ['tokenHash'], unique: true }],
  foreignKeys: [ownedByUser('api_tokens')],
});
