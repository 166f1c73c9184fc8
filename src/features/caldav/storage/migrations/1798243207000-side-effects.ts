import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Adds what a client's write of another todo has done to a todo. */
export class SideEffects1798243207000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE caldav_objects ADD COLUMN "side_effect" text');
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('ALTER TABLE caldav_objects DROP COLUMN "side_effect"');
  }
}
