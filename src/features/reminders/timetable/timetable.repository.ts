import type { LocalDate } from '../../../calendar/wall-clock.js';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';

/** Describes an upcoming reminder. It is derived from its todo, so that an index can find what is due. */
export interface PlannedReminder {
  readonly todoId: TodoId;
  readonly recipientId: UserId;
  readonly minutes: number;
  /** The owner is that of the todo, and need not be the recipient. */
  readonly ownerId: UserId;
  /** Only an all-day todo has a date here, since its reminder's time depends on the recipient's zone. */
  readonly date: LocalDate | null;
  readonly at: Instant;
}

export interface TimetableRepository {
  /** Returns the time of the earliest reminder of any user. */
  firstAt(): Stored<Instant | undefined>;
  allDayOf(recipient: UserId): Stored<PlannedReminder[]>;
  /** Inserts reminders, and leaves any that is already stored unchanged. */
  insert(reminders: readonly PlannedReminder[]): Stored<unknown>;
  /** Stores a reminder's new time, if it is still in the timetable. */
  move(reminder: PlannedReminder): Stored<unknown>;
  removeOfTodos(ids: readonly TodoId[]): Stored<unknown>;
  /** Removes and returns the earliest `limit` reminders due by `until`. No two callers get the same one. */
  takeDue(until: Instant, limit: number): Stored<PlannedReminder[]>;
  removeAllOf(recipient: UserId): Stored<unknown>;
}

export const TIMETABLE_REPOSITORY = token<TimetableRepository>('TimetableRepository');
