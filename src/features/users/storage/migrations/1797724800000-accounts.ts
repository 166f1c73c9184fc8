import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Accounts1797724800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'users',
      columns: {
        id: 'uuid',
        alias: 'text',
        alias_key: 'text',
        password_hash: 'text',
        name: 'text null',
        age: 'integer null',
        role: 'text',
        time_zone: 'text',
        created_at: 'bigint',
      },
      primaryKey: ['id'],
      indices: [
        { name: 'users_alias', columnNames: ['alias_key'], isUnique: true },
        { name: 'users_role', columnNames: ['role'] },
      ],
    });
    await createTable(runner, {
      name: 'sessions',
      columns: { token_hash: 'text', owner_id: 'uuid', expires_at: 'bigint' },
      primaryKey: ['token_hash'],
      indices: [
        { name: 'sessions_by_owner', columnNames: ['owner_id'] },
        { name: 'sessions_expiry', columnNames: ['expires_at'] },
      ],
      foreignKeys: [ownerKey('sessions')],
    });
    await createTable(runner, {
      name: 'throttles',
      columns: { key: 'text', count: 'integer', ends_at: 'bigint' },
      primaryKey: ['key'],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('throttles');
    await runner.dropTable('sessions');
    await runner.dropTable('users');
  }
}
