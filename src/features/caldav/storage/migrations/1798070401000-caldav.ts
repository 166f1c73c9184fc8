import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

export class Caldav1798070401000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, {
      name: 'caldav_calendars',
      columns: { user_id: 'uuid', calendar: 'uuid', path: 'text', properties: 'text' },
      primaryKey: ['user_id', 'calendar'],
    });
    await createTable(runner, {
      name: 'caldav_objects',
      columns: {
        todo_id: 'uuid',
        owner_id: 'uuid',
        born_at: 'bigint',
        uid: 'text',
        waits_for: 'text null',
        bytes: 'integer',
        gone_at: 'bigint null',
        original: 'text null',
      },
      primaryKey: ['todo_id'],
      indices: [
        { name: 'caldav_objects_uid', columnNames: ['uid'] },
        { name: 'caldav_objects_owner', columnNames: ['owner_id', 'waits_for'] },
        { name: 'caldav_objects_gone', columnNames: ['todo_id', 'gone_at'], where: 'gone_at IS NOT NULL' },
      ],
    });
    await createTable(runner, {
      name: 'caldav_names',
      columns: { calendar: 'uuid', name: 'text', todo_id: 'uuid', is_current: 'integer' },
      primaryKey: ['calendar', 'name'],
      indices: [{ name: 'caldav_names_todo', columnNames: ['todo_id', 'calendar'] }],
    });
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of ['caldav_names', 'caldav_objects', 'caldav_calendars']) await runner.dropTable(table);
  }
}
