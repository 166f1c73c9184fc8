import type { Instant } from '../../platform/time/clock.js';
import type { RecurrenceInput } from '../../calendar/recurrence.js';
import type { Pattern } from '../../calendar/phrases/repeat-pattern.js';
import type { LocalDate, LocalTime } from '../../calendar/wall-clock.js';

/** Says when and in which zone a line was typed. */
export interface LineContext {
  readonly now: Instant;
  readonly timeZone: string;
  readonly today: LocalDate;
  /** A time or a repeat with no date starts from this day, which the user is looking at. */
  readonly day?: LocalDate;
}

/** Says where a phrase counts. "Weekly" is a repeat in "water weekly", but not in "weekly report". */
export type Place = 'anywhere' | 'ending a clause' | 'before a time';

/** Holds what one phrase says about when a todo is due. */
export interface Piece {
  readonly place: Place;
  readonly date?: LocalDate;
  /** The date was named by its weekday alone, so it stands for next week's once its time has passed. */
  readonly isWeekday?: boolean;
  readonly time?: LocalTime;
  /** Stands for a part of the day, such as "evening". An exact time overrules it. */
  readonly usualTime?: LocalTime;
  /** The hour had no am or pm, and may be either. */
  readonly isOpenHour?: boolean;
  readonly repeat?: {
    readonly pattern: Pattern;
    readonly recurrence: Required<RecurrenceInput>;
    readonly starting?: LocalDate;
  };
}
