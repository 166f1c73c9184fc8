import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable, ownerKey } from '../../../../platform/database/sql/create-table.js';

export class Challenges1797724802000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'challenges',
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        value_a: 'integer',
        value_b: 'integer',
        origin: 'text',
        answered: 'integer',
        created_at: 'bigint',
      },
      primaryKey: ['owner_id', 'id'],
      indices: [{ name: 'challenges_answered', columnNames: ['owner_id', 'answered', 'id'] }],
      foreignKeys: [ownerKey('challenges')],
    });
    await createTable(runner, {
      name: 'attempts',
      columns: {
        owner_id: 'uuid',
        id: 'uuid',
        challenge_id: 'uuid',
        result_attempt: 'integer',
        solution: 'integer',
        points: 'integer',
        new_badges: 'text',
        created_at: 'bigint',
      },
      primaryKey: ['owner_id', 'id'],
      indices: [{ name: 'attempts_by_challenge', columnNames: ['owner_id', 'challenge_id'] }],
      foreignKeys: [
        {
          name: 'attempts_challenge',
          columnNames: ['owner_id', 'challenge_id'],
          referencedTableName: 'challenges',
          referencedColumnNames: ['owner_id', 'id'],
          onDelete: 'CASCADE',
        },
      ],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('attempts');
    await runner.dropTable('challenges');
  }
}
