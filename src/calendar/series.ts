// An occurrence is not its series: these functions move or name the one, and leave the other as it is.

import { onDate } from './due.js';
import { nextOccurrence, occurrenceOf, type Recurrence, type Schedule } from './recurrence.js';
import type { LocalDate } from './wall-clock.js';

/** A todo is read with these at every request, so they are bounded. */
const [MAX_FORMER_DATES, MAX_EXCLUDED] = [20, 400];

/** Gives a repeat whose current occurrence is due on another date, at the same time on the clock. */
export function postponed(schedule: Schedule, date: LocalDate): Schedule {
  const { due, recurrence } = schedule;
  if (date === due.date) return schedule;
  const occurrence = occurrenceOf(schedule);
  const moved = { ...recurrence, occurrence: date === occurrence ? undefined : occurrence };
  return { due: onDate(due, date), recurrence: withFormerDates(moved, schedule, [date, occurrence]) };
}

/** Notes the dates by which the occurrence was known before a change, but for those that still name it. */
export function withFormerDates(
  recurrence: Recurrence,
  before: Schedule,
  current: readonly LocalDate[],
): Recurrence {
  const dates = namesOf(before).filter((date) => !current.includes(date));
  return withoutEmpty({ ...recurrence, formerDates: dates.slice(-MAX_FORMER_DATES) });
}

/** Sets the dates that a series passes over. It keeps the first few hundred that are still to come. */
export function withExcluded(schedule: Schedule, dates: readonly LocalDate[]): Recurrence {
  const ahead = [...new Set(dates)].filter((date) => date > occurrenceOf(schedule)).sort();
  return withoutEmpty({ ...schedule.recurrence, excluded: ahead.slice(0, MAX_EXCLUDED) });
}

/**
 * Says whether a date names the current occurrence of a repeat, one that it has left behind, or one still to come.
 * A client may name an occurrence by its date in the series, or by any date on which it has been due.
 */
export function placeInSeries(schedule: Schedule, date: LocalDate): 'current' | 'behind' | 'ahead' {
  if (namesOf(schedule).includes(date)) return 'current';
  // Counted from its completion, a repeat that is done early comes round before the date that it had.
  return date < occurrenceOf(schedule) || schedule.recurrence.from === 'COMPLETION' ? 'behind' : 'ahead';
}

/** Gives the occurrence that follows when the current one is passed over, or undefined if that is the last. */
export function afterSkipping({ due, recurrence }: Schedule, userZone: string): Schedule | undefined {
  // A skip is no completion, so there is no day of completion to count from.
  const next = nextOccurrence({ due, recurrence: { ...recurrence, from: 'DUE_DATE' } }, 0, userZone);
  return next && { ...next, recurrence: { ...next.recurrence, from: recurrence.from } };
}

/** Gives a repeat as it stood at an earlier occurrence, which had `completions` others before it. */
export function rewound(
  { due, recurrence }: Schedule,
  occurrence: LocalDate,
  dueDate: LocalDate,
  completions: number,
): Schedule {
  const earlier = withoutEmpty({ ...recurrence, completions, occurrence: undefined, formerDates: [] });
  return postponed({ due: onDate(due, occurrence), recurrence: earlier }, dueDate);
}

/** Gives the series that an app sees if it is shown this date, from which it takes the weekday and the day of the month. */
export function startingAt({ due, recurrence }: Schedule, date: LocalDate): Schedule {
  const { rule, excluded } = recurrence;
  const anchorDay = Number(date.slice(8));
  return {
    due: onDate(due, date),
    recurrence: { rule, from: 'DUE_DATE', anchorDay, completions: 0, excluded },
  };
}

function namesOf(schedule: Schedule): LocalDate[] {
  return [
    ...new Set([...(schedule.recurrence.formerDates ?? []), occurrenceOf(schedule), schedule.due.date]),
  ];
}

/** Leaves out the optional members that say nothing, so that equal series are stored alike. */
function withoutEmpty({ occurrence, formerDates, excluded, ...rest }: Recurrence): Recurrence {
  return {
    ...rest,
    ...(occurrence && { occurrence }),
    ...(formerDates?.length && { formerDates }),
    ...(excluded?.length && { excluded }),
  };
}
