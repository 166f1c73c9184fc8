import { createTable, ownerKey } from 'strata-server/kit';
import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Notes1800000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'notes',
      columns: { id: 'uuid', owner_id: 'uuid', todo_id: 'uuid', text: 'text' },
      primaryKey: ['id'],
      indices: [{ name: 'notes_by_todo', columnNames: ['owner_id', 'todo_id'] }],
      foreignKeys: [ownerKey('notes')],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.dropTable('notes');
  }
}
