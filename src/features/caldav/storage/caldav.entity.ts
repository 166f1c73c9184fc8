import { EntitySchema } from 'typeorm';
import { column, nullable, primary, writeOnly } from '../../../platform/database/sql/columns.js';
import type { CalendarPlace } from '../calendars/calendar.repository.js';
import type { ObjectName, ObjectRecord } from '../objects/object.repository.js';

// These tables have no foreign key to the users or the todos, which a host may keep in a store of its own.

export interface CalendarRow extends CalendarPlace {
  /** Is stored as JSON. */
  readonly properties: string;
}

export const CalendarEntity = new EntitySchema<CalendarRow>({
  name: 'caldav_calendars',
  columns: {
    userId: primary('user_id', 'uuid'),
    key: primary('calendar', 'uuid'),
    path: column('path', 'text'),
    properties: writeOnly(column('properties', 'text')),
  },
});

export interface ObjectRow extends ObjectRecord {
  /** Is stored as JSON. */
  readonly original: string | null;
}

export const ObjectEntity = new EntitySchema<ObjectRow>({
  name: 'caldav_objects',
  columns: {
    todoId: primary('todo_id', 'uuid'),
    ownerId: primary('owner_id', 'uuid'),
    bornAt: column('born_at', 'bigint'),
    uid: column('uid', 'text'),
    waitsFor: nullable('waits_for', 'text'),
    bytes: column('bytes', 'integer'),
    goneAt: nullable('gone_at', 'bigint'),
    changedIn: nullable('changed_in', 'uuid'),
    sideEffect: nullable('side_effect', 'text'),
    original: writeOnly(nullable('original', 'text')),
  },
  indices: [
    { name: 'caldav_objects_uid', columns: ['uid'] },
    { name: 'caldav_objects_owner', columns: ['ownerId', 'waitsFor'] },
    { name: 'caldav_objects_gone', columns: ['todoId', 'goneAt'], where: 'gone_at IS NOT NULL' },
  ],
});

export interface NameRow extends Omit<ObjectName, 'isCurrent'> {
  readonly isCurrent: number;
}

export const NameEntity = new EntitySchema<NameRow>({
  name: 'caldav_names',
  columns: {
    key: primary('calendar', 'uuid'),
    name: primary('name', 'text'),
    todoId: column('todo_id', 'uuid'),
    isCurrent: column('is_current', 'integer'),
  },
  indices: [{ name: 'caldav_names_todo', columns: ['todoId', 'key'] }],
});
