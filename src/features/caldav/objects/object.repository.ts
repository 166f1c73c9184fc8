import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { Original } from '../vtodo/serve.js';

/** What CalDAV knows of a todo that a client has written. Any other has its id for a UID. */
export interface ObjectRecord {
  readonly todoId: TodoId;
  /** Whose quota `bytes` counts against. */
  readonly ownerId: UserId;
  /** The todo's `createdAt`, which tells it from a later one with the same id. */
  readonly bornAt: Instant;
  readonly uid: string;
  /** The UID of a parent that it could not be put under yet. */
  readonly waitsFor: string | null;
  /** What its original takes. */
  readonly bytes: number;
  /** When the todo was deleted. */
  readonly goneAt: Instant | null;
}

/** A name that a todo has or had in one calendar. An old one stays, for a sync to report as gone. */
export interface ObjectName {
  readonly key: CalendarKey;
  readonly name: string;
  readonly todoId: TodoId;
  readonly isCurrent: boolean;
}

export interface ObjectRepository {
  find(ids: readonly TodoId[]): Stored<ObjectRecord[]>;
  /** Anyone's. */
  findByUid(uid: string): Stored<ObjectRecord[]>;
  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]>;
  /** Those whose todo has been deleted, by its id, that have an original or went no later than `until`. */
  gone(until: Instant, slice: Slice<TodoId>): Stored<ObjectRecord[]>;
  originals(ids: readonly TodoId[]): Stored<Map<TodoId, Original>>;
  save(record: ObjectRecord, original: Original | null): Stored<unknown>;
  /** Leaves its original as it is. */
  update(record: ObjectRecord): Stored<unknown>;
  /** With its names. */
  remove(id: TodoId): Stored<unknown>;
  removeAllOf(owner: UserId): Stored<unknown>;

  findNames(key: CalendarKey, names: readonly string[]): Stored<ObjectName[]>;
  namesOf(key: CalendarKey, ids: readonly TodoId[]): Stored<ObjectName[]>;
  /** Takes the name from any other todo. */
  saveName(name: ObjectName): Stored<unknown>;
}

export const OBJECT_REPOSITORY = token<ObjectRepository>('ObjectRepository');
