import type { LocalDate } from '../../../calendar/wall-clock.js';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';

/** A reminder that is still to come. It is derived from its todo, so that what is due can be read from an index. */
export interface PlannedReminder {
  readonly todoId: TodoId;
  readonly recipientId: UserId;
  readonly minutes: number;
  /** The todo's. */
  readonly ownerId: UserId;
  /** Of an all-day todo, whose time depends on the recipient's zone. */
  readonly date: LocalDate | null;
  readonly at: Instant;
}

export interface TimetableRepository {
  /** The time of anyone's earliest. */
  firstAt(): Stored<Instant | undefined>;
  allDayOf(recipient: UserId): Stored<PlannedReminder[]>;
  /** One that is there already stays as it is. */
  insert(reminders: readonly PlannedReminder[]): Stored<unknown>;
  /** Stores its new time, if it is still there. */
  move(reminder: PlannedReminder): Stored<unknown>;
  removeOfTodos(ids: readonly TodoId[]): Stored<unknown>;
  /** Removes and gives up to `limit` of the earliest that are no later than this. No two callers get the same one. */
  takeDue(until: Instant, limit: number): Stored<PlannedReminder[]>;
  removeAllOf(recipient: UserId): Stored<unknown>;
}

export const TIMETABLE_REPOSITORY = token<TimetableRepository>('TimetableRepository');
