import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, nullable, primary } from '../../../platform/database/sql/columns.js';
import type { Channel, PushKeys } from '../channels/channel.js';
import type { Delivery } from '../delivery/delivery.js';
import type { Notification } from '../notifications/notification.js';
import type { PlannedReminder } from '../timetable/timetable.repository.js';

// These tables have no foreign key to the users or the todos, which a host may keep in a store of its own.

export const PlannedReminderEntity = new EntitySchema<PlannedReminder>({
  name: 'reminder_timetable',
  columns: {
    todoId: primary('todo_id', 'uuid'),
    recipientId: primary('recipient_id', 'uuid'),
    minutes: primary('minutes', 'integer'),
    ownerId: column('owner_id', 'uuid'),
    date: nullable('date', 'text'),
    at: column('at', 'bigint'),
  },
  indices: [
    { name: 'reminder_timetable_due', columns: ['at', 'ownerId'] },
    { name: 'reminder_timetable_by_recipient', columns: ['recipientId'] },
  ],
});

export const NotificationEntity = new EntitySchema<Notification>({
  name: 'notifications',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'uuid'),
    kind: column('kind', 'text'),
    text: column('text', 'text'),
    todoId: nullable('todo_id', 'uuid'),
    senderId: nullable('sender_id', 'uuid'),
    key: nullable('key', 'text'),
    readAt: nullable('read_at', 'bigint'),
    createdAt: column('created_at', 'bigint'),
  },
  indices: [
    { name: 'notifications_key', columns: ['ownerId', 'key'], unique: true },
    { name: 'notifications_unread', columns: ['ownerId', 'id'], where: 'read_at IS NULL' },
    {
      name: 'notifications_by_sender',
      columns: ['ownerId', 'senderId', 'createdAt'],
      where: 'sender_id IS NOT NULL',
    },
    { name: 'notifications_expiry', columns: ['createdAt'] },
  ],
});

export const ChannelEntity = new EntitySchema<Channel>({
  name: 'notification_channels',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    id: primary('id', 'text'),
    kind: column('kind', 'text'),
    address: column('address', 'text'),
    p256dh: nullable('p256dh', 'text'),
    auth: nullable('auth', 'text'),
  },
  indices: [{ name: 'notification_channels_id', columns: ['id'] }],
});

export interface FailureRow {
  readonly ownerId: UserId;
  readonly text: string;
}

export const FailureEntity = new EntitySchema<FailureRow>({
  name: 'notification_failures',
  columns: { ownerId: primary('owner_id', 'uuid'), text: column('text', 'text') },
});

/** The table has a single row, whose id is 1. */
export interface PushKeysRow extends PushKeys {
  readonly id: number;
}

export const PushKeysEntity = new EntitySchema<PushKeysRow>({
  name: 'push_keys',
  columns: {
    id: primary('id', 'integer'),
    publicKey: column('public_key', 'text'),
    privateKey: column('private_key', 'text'),
  },
});

export const DeliveryEntity = new EntitySchema<Delivery>({
  name: 'notification_deliveries',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    notificationId: primary('notification_id', 'uuid'),
    channelId: primary('channel_id', 'text'),
    host: column('host', 'text'),
    attempts: column('attempts', 'integer'),
    nextAt: column('next_at', 'bigint'),
  },
  indices: [{ name: 'notification_deliveries_due', columns: ['nextAt', 'notificationId'] }],
});
