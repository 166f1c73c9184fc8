import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Progress1797724803000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'scores',
      columns: {
        owner_id: 'uuid',
        attempts: 'integer',
        correct: 'integer',
        points: 'integer',
        week: 'integer',
        week_points: 'integer',
        streak: 'integer',
        best_streak: 'integer',
        badges: 'text',
      },
      primaryKey: ['owner_id'],
      indices: [
        { name: 'scores_all_time', columnNames: ['points', 'owner_id'] },
        { name: 'scores_weekly', columnNames: ['week', 'week_points', 'owner_id'] },
      ],
      foreignKeys: [ownerKey('scores')],
    });
    await createTable(runner, {
      name: 'knowledge',
      columns: { owner_id: 'uuid', estimate: 'text' },
      primaryKey: ['owner_id'],
      foreignKeys: [ownerKey('knowledge')],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('knowledge');
    await runner.dropTable('scores');
  }
}
