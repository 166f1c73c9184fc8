import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Games1797724804000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'games',
      columns: {
        id: 'uuid',
        cross_id: 'uuid null',
        nought_id: 'uuid null',
        computer: 'text null',
        moves: 'text',
        status: 'text',
        winner: 'text null',
        created_at: 'bigint',
      },
      primaryKey: ['id'],
      indices: [
        { name: 'games_by_cross', columnNames: ['cross_id', 'id'] },
        { name: 'games_by_nought', columnNames: ['nought_id', 'id'] },
      ],
      foreignKeys: [
        { ...ownerKey('games_cross', 'cross_id'), onDelete: 'SET NULL' },
        { ...ownerKey('games_nought', 'nought_id'), onDelete: 'SET NULL' },
      ],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('games');
  }
}
