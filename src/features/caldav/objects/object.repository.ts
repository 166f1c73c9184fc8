import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { OperationId, TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { Original } from '../vtodo/serve.js';

/** Holds what CalDAV knows of a todo that a client has written. A todo without a record has its id for a UID. */
export interface ObjectRecord {
  readonly todoId: TodoId;
  /** Is part of the key, as two owners can each have a todo with one id, if one of those is deleted. */
  readonly ownerId: UserId;
  /** Is the todo's `createdAt`, which tells it from a later todo with the same id. */
  readonly bornAt: Instant;
  readonly uid: string;
  /** Is the UID of a parent that the todo could not be put under yet. */
  readonly waitsFor: string | null;
  /** Is the size of the original, which counts against the owner's quota. */
  readonly bytes: number;
  /** Says when the todo was deleted. */
  readonly goneAt: Instant | null;
  /** Names the last operation that changed what only CalDAV holds. An undo of an earlier one is refused. */
  readonly changedIn: OperationId | null;
  /** Holds, as JSON, what a client's write of another todo has done to this one since its own last PUT. */
  readonly sideEffect: string | null;
}

export type RecordKey = Pick<ObjectRecord, 'ownerId' | 'todoId'>;

/** A name that a todo has or had in one calendar. An old one stays, for a sync to report as gone. */
export interface ObjectName {
  readonly key: CalendarKey;
  readonly name: string;
  readonly todoId: TodoId;
  readonly isCurrent: boolean;
}

export interface ObjectRepository {
  find(owner: UserId, ids: readonly TodoId[]): Stored<ObjectRecord[]>;
  /** Gives the records of all owners that have one of these UIDs. */
  findByUid(...uids: string[]): Stored<ObjectRecord[]>;
  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]>;
  /** Gives the records of deleted todos that have an original or went no later than `until`, by their key. */
  gone(until: Instant, slice: Slice<RecordKey>): Stored<ObjectRecord[]>;
  /** Gives the records whose todos are not known to be deleted, by their key. */
  living(slice: Slice<RecordKey>): Stored<ObjectRecord[]>;
  originals(owner: UserId, ids: readonly TodoId[]): Stored<Map<TodoId, Original>>;
  save(record: ObjectRecord, original: Original | null): Stored<unknown>;
  /** Changes a record, and leaves its original as it is. With `from`, it takes the record over from that owner. */
  update(record: ObjectRecord, from?: UserId): Stored<unknown>;
  /** Drops the originals of the owner's todos that were deleted no later than `until`, and gives their bytes. */
  dropOriginals(owner: UserId, until: Instant): Stored<number>;
  /** Removes a record. The todo's names go with the last record of its id. */
  remove(key: RecordKey): Stored<unknown>;
  removeAllOf(owner: UserId): Stored<unknown>;

  findNames(key: CalendarKey, names: readonly string[]): Stored<ObjectName[]>;
  namesOf(key: CalendarKey, ids: readonly TodoId[]): Stored<ObjectName[]>;
  /** Takes the name from any other todo. */
  saveName(name: ObjectName): Stored<unknown>;
}

export const OBJECT_REPOSITORY = token<ObjectRepository>('ObjectRepository');
