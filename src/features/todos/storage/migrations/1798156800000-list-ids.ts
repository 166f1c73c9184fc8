import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Clients may now choose a list's id, and other tables know a list by its id alone. */
export class ListIds1798156800000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE UNIQUE INDEX "todo_lists_id" ON "todo_lists" ("id")');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX "todo_lists_id"');
  }
}
