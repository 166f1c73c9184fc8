import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SharedJournals1798320000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE todo_journal_heads ADD COLUMN "others_bytes" bigint');
    // The entries that are there have one running count, so both counts go on from it.
    await runner.query(`UPDATE todo_journal_heads SET others_bytes = bytes
      WHERE owner_id IN (SELECT owner_id FROM todo_journal WHERE actor_id <> owner_id)`);
    await runner.query(
      'CREATE INDEX "todo_journal_of_others" ON "todo_journal" ("owner_id", "number") WHERE actor_id <> owner_id',
    );
    await runner.query(
      `CREATE INDEX "todo_journal_deleted_lists" ON "todo_journal" ("list_id") WHERE kind = 'DELETED' AND todo_id IS NULL`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP INDEX "todo_journal_deleted_lists"');
    await runner.query('DROP INDEX "todo_journal_of_others"');
    await runner.query('ALTER TABLE todo_journal_heads DROP COLUMN "others_bytes"');
  }
}
