import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

export class ListMembers1797811600000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(runner, {
      name: 'list_members',
      columns: {
        owner_id: 'uuid',
        list_id: 'uuid',
        user_id: 'uuid',
        role: 'text',
        since: 'bigint',
        invited_at: 'bigint',
        accepted_at: 'bigint null',
      },
      primaryKey: ['owner_id', 'list_id', 'user_id'],
      indices: [{ name: 'list_members_by_user', columnNames: ['user_id'] }],
    });
  }

  down(runner: QueryRunner): Promise<void> {
    return runner.dropTable('list_members');
  }
}
