import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from '../../../../platform/database/sql/create-table.js';

const TABLES: Parameters<typeof createTable>[1][] = [
  {
    name: 'reminder_timetable',
    columns: {
      todo_id: 'uuid',
      recipient_id: 'uuid',
      minutes: 'integer',
      owner_id: 'uuid',
      date: 'text null',
      at: 'bigint',
    },
    primaryKey: ['todo_id', 'recipient_id', 'minutes'],
    indices: [
      { name: 'reminder_timetable_due', columnNames: ['at', 'owner_id'] },
      { name: 'reminder_timetable_by_recipient', columnNames: ['recipient_id'] },
    ],
  },
  {
    name: 'notifications',
    columns: {
      owner_id: 'uuid',
      id: 'uuid',
      kind: 'text',
      text: 'text',
      todo_id: 'uuid null',
      sender_id: 'uuid null',
      key: 'text null',
      read_at: 'bigint null',
      created_at: 'bigint',
    },
    primaryKey: ['owner_id', 'id'],
    indices: [
      { name: 'notifications_key', columnNames: ['owner_id', 'key'], isUnique: true },
      { name: 'notifications_unread', columnNames: ['owner_id', 'id'], where: 'read_at IS NULL' },
      {
        name: 'notifications_by_sender',
        columnNames: ['owner_id', 'sender_id', 'created_at'],
        where: 'sender_id IS NOT NULL',
      },
      { name: 'notifications_expiry', columnNames: ['created_at'] },
    ],
  },
  {
    name: 'notification_channels',
    columns: {
      owner_id: 'uuid',
      id: 'text',
      kind: 'text',
      address: 'text',
      p256dh: 'text null',
      auth: 'text null',
    },
    primaryKey: ['owner_id', 'id'],
    indices: [{ name: 'notification_channels_id', columnNames: ['id'] }],
  },
  { name: 'notification_failures', columns: { owner_id: 'uuid', text: 'text' }, primaryKey: ['owner_id'] },
  {
    name: 'push_keys',
    columns: { id: 'integer', public_key: 'text', private_key: 'text' },
    primaryKey: ['id'],
  },
  {
    name: 'notification_deliveries',
    columns: {
      owner_id: 'uuid',
      notification_id: 'uuid',
      channel_id: 'text',
      host: 'text',
      attempts: 'integer',
      next_at: 'bigint',
    },
    primaryKey: ['owner_id', 'notification_id', 'channel_id'],
    indices: [{ name: 'notification_deliveries_due', columnNames: ['next_at', 'notification_id'] }],
  },
];

export class Reminders1797897601000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) await createTable(runner, table);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const { name } of TABLES) await runner.dropTable(name);
  }
}
