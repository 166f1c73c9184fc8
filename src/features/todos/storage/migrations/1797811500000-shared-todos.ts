import { TableIndex, type MigrationInterface, type QueryRunner } from 'typeorm';

/** With these, a page over several owners' lists reads each list in the page's order. */
const INDICES = {
  todos_list_priority: ['urgency', 'position'],
  todos_list_due: ['due_kind', 'due_key'],
  todos_list_newest: ['created_at'],
  todos_list_completed: ['completed_at'],
};

export class SharedTodos1797811500000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // TypeORM's `addColumn` would copy the whole table on SQLite.
    await runner.query('ALTER TABLE todos ADD COLUMN "assignment" text');
    for (const [name, key] of Object.entries(INDICES)) {
      const where = `list_id IS NOT NULL${key.includes('completed_at') ? ' AND completed_at IS NOT NULL' : ''}`;
      await runner.createIndex(
        'todos',
        new TableIndex({ name, columnNames: ['owner_id', 'list_id', ...key, 'id'], where }),
      );
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(INDICES)) await runner.dropIndex('todos', name);
    await runner.query('ALTER TABLE todos DROP COLUMN "assignment"');
  }
}
