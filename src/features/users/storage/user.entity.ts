import { EntitySchema } from 'typeorm';
import { column, nullable, primary } from '../../../platform/database/sql/columns.js';
import type { User } from '../user.js';

export interface UserRow extends User {
  readonly aliasKey: string;
  readonly passwordHash: string;
}

export const UserEntity = new EntitySchema<UserRow>({
  name: 'users',
  columns: {
    id: primary('id', 'uuid'),
    alias: column('alias', 'text'),
    aliasKey: column('alias_key', 'text'),
    passwordHash: column('password_hash', 'text'),
    name: nullable('name', 'text'),
    age: nullable('age', 'integer'),
    role: column('role', 'text'),
    timeZone: column('time_zone', 'text'),
    createdAt: column('created_at', 'bigint'),
  },
  indices: [
    { name: 'users_alias', columns: ['aliasKey'], unique: true },
    { name: 'users_role', columns: ['role'] },
  ],
});
