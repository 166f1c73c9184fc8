import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Id } from '../../../platform/random/ids.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoLocation } from './permissions.js';
import type { TodoId } from './todo.js';

/** One occurrence of a repeat that was completed, after which the todo stayed open. */
export interface CompletedOccurrence extends TodoLocation {
  readonly id: Id<'completion'>;
  readonly todoId: TodoId;
  /** It orders the completions of one todo. A late tick may have an earlier `completedAt` than the one before it. */
  readonly sequence: number;
  readonly occurrence: LocalDate;
  /** The date on which it was due, which differs from the occurrence if it had been postponed. */
  readonly dueDate: LocalDate;
  readonly completedAt: Instant;
  readonly byId: UserId;
  /** The series' count of earlier occurrences, and whose turn it was. Both are null if 0.2.0 recorded the completion. */
  readonly completions: number | null;
  readonly assigneeId: UserId | null;
}

/** Completions are listed from the highest key down. */
export type CompletionKey = readonly [completedAt: Instant, id: string];
