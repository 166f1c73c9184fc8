import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DeletedTodoIds1798070400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const type = runner.dataSource.driver.normalizeType({ type: 'uuid' });
    await runner.query(`ALTER TABLE deleted_todos ADD COLUMN "todo_id" ${type}`);
    await runner.query('CREATE INDEX "deleted_todos_by_todo" ON "deleted_todos" ("todo_id")');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX "deleted_todos_by_todo"');
    await runner.query('ALTER TABLE deleted_todos DROP COLUMN "todo_id"');
  }
}
