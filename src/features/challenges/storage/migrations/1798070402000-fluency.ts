import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Fluency1798070402000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // TypeORM's `addColumn` would copy the whole table on SQLite.
    await runner.query('ALTER TABLE attempts ADD COLUMN "milliseconds" integer');
    await createTable(runner, {
      name: 'checks',
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        questions: 'text',
        score: 'integer null',
        created_at: 'bigint',
      },
      primaryKey: ['owner_id', 'id'],
      foreignKeys: [ownerKey('checks')],
    });
    await createTable(runner, {
      name: 'leaderboard_absences',
      columns: { owner_id: 'uuid' },
      primaryKey: ['owner_id'],
      foreignKeys: [ownerKey('leaderboard_absences')],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('leaderboard_absences');
    await runner.dropTable('checks');
    await runner.query('ALTER TABLE attempts DROP COLUMN "milliseconds"');
  }
}
