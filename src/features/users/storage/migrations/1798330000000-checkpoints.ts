import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

export class Checkpoints1798330000000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(runner, {
      name: 'strata_checkpoints',
      columns: { topic: 'text', key: 'text', value: 'text' },
      primaryKey: ['topic', 'key'],
    });
  }

  down(runner: QueryRunner): Promise<void> {
    return runner.dropTable('strata_checkpoints');
  }
}
