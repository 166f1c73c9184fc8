// Released names for dates, repeat rules and iCalendar.

import * as icalendar from './icalendar.js';

export {
  /** @deprecated Use `ImportService` and `ExportService`, or an iCalendar library. */
  icalendar,
};
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  dayNumber,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  dateOfDay,
} from '../calendar/day-numbers.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  dueSchema,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  localDate,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  toDue,
  /** @deprecated Use `NewTodo['due']`. */
  type DueInput,
} from '../calendar/due.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  dateAfter,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  fitsRule,
} from '../calendar/occurrences.js';
export {
  /** @deprecated Use `QuickAddService`. */
  dateOf,
  /** @deprecated Use `QuickAddService`. */
  MONTHS,
  /** @deprecated Use `QuickAddService`. */
  nextDateOf,
  /** @deprecated Use `QuickAddService`. */
  WEEKDAYS,
  /** @deprecated Use `QuickAddService`. */
  addDays,
} from '../calendar/phrases/calendar.js';
export {
  /** @deprecated Use `QuickAddService`. */
  endOfPeriod,
  /** @deprecated Use `QuickAddService`. */
  parseRelativeDate,
} from '../calendar/phrases/relative-date.js';
export {
  /** @deprecated Use `QuickAddService`. */
  firstFitting,
  /** @deprecated Use `QuickAddService`. */
  parsePattern,
  /** @deprecated Use `QuickAddService`. */
  UNITS,
} from '../calendar/phrases/repeat-pattern.js';
export {
  /** @deprecated Use `QuickAddService`. */
  parseRepeatPhrase,
  /** @deprecated Use `QuickAddService`. */
  recurrenceOfPhrase,
  /** @deprecated Use `QuickAddService`. */
  type RepeatPhrase,
} from '../calendar/phrases/repeat-phrase.js';
export {
  /** @deprecated Use `QuickAddService`. */
  splitTime,
  /** @deprecated Use `QuickAddService`. */
  type TimeOfDay,
} from '../calendar/phrases/time-of-day.js';
export {
  /** @deprecated Use `QuickAddService`. */
  dateInOrder,
  /** @deprecated Use `QuickAddService`. */
  parseWrittenDate,
  /** @deprecated Use `QuickAddService`. */
  type Order,
  /** @deprecated Use `QuickAddService`. */
  type WrittenDate,
} from '../calendar/phrases/written-date.js';
export {
  /** @deprecated Use the type `Recurrence`. */
  REPEAT_FROM,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  startRecurrence,
  /** @deprecated Use `NewTodo['recurrence']`. */
  type RecurrenceInput,
  /** @deprecated Use the type `Recurrence`. */
  type RepeatFrom,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  nextOccurrence,
} from '../calendar/recurrence.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  DAY_CODES,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  parseRule,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  type Rule,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  ruleText,
} from '../calendar/rule.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  SearchBudget,
} from '../calendar/search-budget.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  periodOfRule,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  ruleOfPeriod,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  WEEKDAYS_RULE,
} from '../calendar/simple-rule.js';
export {
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  instantOf,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  LAST_DATE,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  parseLocalDate,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  parseLocalTime,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  utcDate,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  utcMidnight,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  wallClock,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  type LocalDate,
  /** @deprecated Give dates and rules to `TodoService`, or use a date library. */
  type LocalTime,
} from '../calendar/wall-clock.js';
