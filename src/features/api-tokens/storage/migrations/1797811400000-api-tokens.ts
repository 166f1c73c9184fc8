import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class ApiTokens1797811400000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(runner, {
      name: 'api_tokens',
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        name: 'text',
        scope: 'text',
        token_hash: 'text',
        password_mark: 'text',
        created_at: 'bigint',
        expires_at: 'bigint null',
        last_used_at: 'bigint null',
      },
      primaryKey: ['owner_id', 'id'],
      indices: [{ name: 'api_tokens_hash', columnNames: ['token_hash'], isUnique: true }],
      foreignKeys: [ownerKey('api_tokens')],
    });
  }

  down(runner: QueryRunner): Promise<void> {
    return runner.dropTable('api_tokens');
  }
}
