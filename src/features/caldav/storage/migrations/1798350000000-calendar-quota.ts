import type { MigrationInterface, QueryRunner } from 'typeorm';

const BYTES = 'SUM(octet_length(properties) - 2)';

/** Charges each user for the properties that they have stored on calendars so far. */
export class CalendarQuota1798350000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`INSERT INTO storage_usage (owner_id, bytes)
      SELECT user_id, ${BYTES} FROM caldav_calendars WHERE properties <> '{}' GROUP BY user_id
      ON CONFLICT (owner_id) DO UPDATE SET bytes = storage_usage.bytes + excluded.bytes`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`UPDATE storage_usage
      SET bytes = bytes - COALESCE((SELECT ${BYTES} FROM caldav_calendars WHERE user_id = owner_id), 0)`);
  }
}
