import type { MigrationInterface, QueryRunner } from 'typeorm';

export class TodoFacets1797897600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    // TypeORM's `addColumn` would copy the whole table on SQLite.
    await runner.query('ALTER TABLE todos ADD COLUMN "facets" text');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE todos DROP COLUMN "facets"');
  }
}
