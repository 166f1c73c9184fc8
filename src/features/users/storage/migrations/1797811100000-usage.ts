import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

export class Usage1797811100000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(runner, {
      name: 'storage_usage',
      columns: { owner_id: 'uuid', bytes: 'bigint' },
      primaryKey: ['owner_id'],
    });
  }

  down(runner: QueryRunner): Promise<void> {
    return runner.dropTable('storage_usage');
  }
}
