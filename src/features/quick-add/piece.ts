import type { Instant } from '../../platform/time/clock.js';
import type { RecurrenceInput } from '../../calendar/recurrence.js';
import type { Pattern } from '../../calendar/phrases/repeat-pattern.js';
import type { LocalDate, LocalTime } from '../../calendar/wall-clock.js';

/** When and where a line was typed. */
export interface Typing {
  readonly now: Instant;
  readonly timeZone: string;
  readonly today: LocalDate;
  /** The day on view, which a time or a repeat with no date starts from. */
  readonly day?: LocalDate;
}

/** Where a phrase is taken at its word. "Weekly" is a repeat in "water weekly", and none in "weekly report". */
export type Place = 'anywhere' | 'ending a clause' | 'before a time';

/** What one phrase says about when a todo is due. */
export interface Piece {
  readonly place: Place;
  readonly date?: LocalDate;
  /** The date was named by its weekday alone, so it stands for next week's once its time has passed. */
  readonly isWeekday?: boolean;
  readonly time?: LocalTime;
  /** For a part of the day, such as "evening". A time on the clock overrules it. */
  readonly usualTime?: LocalTime;
  /** The hour had no am or pm, and may be either. */
  readonly isOpenHour?: boolean;
  readonly repeat?: {
    readonly pattern: Pattern;
    readonly recurrence: Required<RecurrenceInput>;
    readonly starting?: LocalDate;
  };
}
