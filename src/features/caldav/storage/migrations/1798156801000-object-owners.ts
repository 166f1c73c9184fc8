import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

const COLUMNS = {
  todo_id: 'uuid',
  owner_id: 'uuid',
  born_at: 'bigint',
  uid: 'text',
  waits_for: 'text null',
  bytes: 'integer',
  gone_at: 'bigint null',
  original: 'text null',
} as const;

/** Makes the owner a part of a record's key, and adds the operation that last changed it. */
export class ObjectOwners1798156801000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await rebuild(runner, ['todo_id', 'owner_id']);
    const uuid = runner.dataSource.driver.normalizeType({ type: 'uuid' });
    await runner.query(`ALTER TABLE caldav_objects ADD COLUMN "changed_in" ${uuid}`);
  }

  down(runner: QueryRunner): Promise<void> {
    return rebuild(runner, ['todo_id']);
  }
}

/** SQLite cannot change a primary key in place. Where two rows get the same key, that of a live todo stays. */
async function rebuild(runner: QueryRunner, primaryKey: string[]): Promise<void> {
  const names = Object.keys(COLUMNS).join(', ');
  await runner.query(`CREATE TABLE caldav_objects_copy AS SELECT ${names} FROM caldav_objects`);
  await runner.query('DROP TABLE caldav_objects');
  await createTable(runner, {
    name: 'caldav_objects',
    columns: COLUMNS,
    primaryKey,
    indices: [
      { name: 'caldav_objects_uid', columnNames: ['uid'] },
      { name: 'caldav_objects_owner', columnNames: ['owner_id', 'waits_for'] },
      { name: 'caldav_objects_gone', columnNames: ['todo_id', 'gone_at'], where: 'gone_at IS NOT NULL' },
    ],
  });
  for (const rows of ['gone_at IS NULL', 'gone_at IS NOT NULL'])
    await runner.query(
      `INSERT INTO caldav_objects (${names}) SELECT ${names} FROM caldav_objects_copy WHERE ${rows} ON CONFLICT DO NOTHING`,
    );
  await runner.query('DROP TABLE caldav_objects_copy');
}
