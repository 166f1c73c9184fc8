// Task apps and files say where a series stands and which dates are done. These functions work out the steps taken.

import type { Instant } from '../platform/time/clock.js';
import { dayNumber, lastOfMonth } from './day-numbers.js';
import { nextOccurrence, occurrenceOf, type Schedule } from './recurrence.js';
import { afterSkipping, placeInSeries, withExcluded } from './series.js';
import type { LocalDate } from './wall-clock.js';

/** A step completes or skips whichever occurrence is current. */
export type SeriesStep = { readonly kind: 'complete'; readonly at: Instant } | { readonly kind: 'skip' };

/** Holds what a client says of single occurrences, by their dates. */
export interface Exceptions {
  /** Gives the time of completion of each date that is done, as a completed RECURRENCE-ID does. */
  readonly done: ReadonlyMap<LocalDate, Instant>;
  /** Holds the dates of EXDATE. */
  readonly excluded: readonly LocalDate[];
}

/** A series is followed over this many dates that nobody has named, and no further. */
const MAX_UNNAMED = 1000;

/**
 * Gives the steps that take a series past its last date that is done, and past its current one if that is excluded.
 * Dates that are left out on the way are skipped. A date that is behind, or not in the series, counts for nothing.
 * The steps are for a schedule that passes over the excluded dates, as `withExcluded` gives it.
 */
export function stepsTaken(start: Schedule, { done, excluded }: Exceptions, userZone: string): SeriesStep[] {
  const last = [...done.keys()].reduce((a, b) => (a > b ? a : b), '');
  const steps: SeriesStep[] = [];
  let [taken, unnamed] = [0, 0];
  let schedule: Schedule | undefined = { ...start, recurrence: withExcluded(start, excluded) };
  const isCurrent = (date: LocalDate): boolean => placeInSeries(start, date) === 'current';
  let name = [...done.keys()].find(isCurrent);
  if (name === undefined && excluded.some(isCurrent) && afterSkipping(schedule, userZone)) taken = 1;
  while (schedule && unnamed <= MAX_UNNAMED) {
    const at = name === undefined ? undefined : done.get(name);
    steps.push(at === undefined ? { kind: 'skip' } : { kind: 'complete', at });
    if (at === undefined) unnamed += 1;
    else taken = steps.length;
    schedule = afterSkipping(schedule, userZone);
    name = schedule?.due.date;
    if (name === undefined || name > last) break;
  }
  return steps.slice(0, taken);
}

/** Gives where a series stands after some steps. If they complete its last occurrence, it stays there with `endedAt`. */
export function afterSteps(
  start: Schedule,
  steps: readonly SeriesStep[],
  userZone: string,
): Schedule & { readonly endedAt?: Instant } {
  let schedule = start;
  for (const step of steps) {
    const next =
      step.kind === 'skip' ? afterSkipping(schedule, userZone) : nextOccurrence(schedule, step.at, userZone);
    if (!next && step.kind === 'complete') return { ...schedule, endedAt: step.at };
    schedule = next ?? schedule;
  }
  return schedule;
}

/** Gives a repeat that stands on the last day of a month as some apps read it, which keep it on the last day. */
export function toMonthEnd(schedule: Schedule): Schedule | undefined {
  const day = dayNumber(occurrenceOf(schedule));
  return day === lastOfMonth(day)
    ? { ...schedule, recurrence: { ...schedule.recurrence, anchorDay: 31 } }
    : undefined;
}

/** Lists the dates that follow the current one, up to `last`, as they would if each were skipped. */
export function datesUpTo(
  start: Schedule,
  last: LocalDate,
  userZone: string,
  limit = MAX_UNNAMED,
): LocalDate[] {
  const dates: LocalDate[] = [];
  let next = occurrenceOf(start) < last ? afterSkipping(start, userZone) : undefined;
  for (; next && next.due.date <= last && dates.length < limit; next = afterSkipping(next, userZone))
    dates.push(next.due.date);
  return dates;
}
