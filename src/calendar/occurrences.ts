import {
  dateOfDay,
  dayNumber,
  firstOfMonth,
  lastOfMonth,
  monthNumber,
  weekdayOfDay,
  type DayNumber,
} from './day-numbers.js';
import { DayPicker, followsAnchor, type Series } from './day-picker.js';
import { intervalOf, periodsOf } from './periods.js';
import type { Rule } from './rule.js';
import type { SearchBudget } from './search-budget.js';
import { LAST_DATE, type LocalDate } from './wall-clock.js';

// A library's search can't be metered, and takes most of a second to give up on a rule that no date fits.
// These functions work on dates alone, and without regard to COUNT and UNTIL.

/** Limits the periods searched. The rarest day, a 29 February on a given weekday, is at most 40 years off. */
const SEARCH_PERIODS = { DAILY: 15_000, WEEKLY: 2200, MONTHLY: 500, YEARLY: 100 } as const;
const LAST_DAY = dayNumber(LAST_DATE);

/**
 * Finds the first date after `start` that fits the rule. A monthly or yearly rule that names no day falls on
 * `anchorDay`, or on the last day of a shorter month.
 */
export function dateAfter(
  rule: Rule,
  start: LocalDate,
  anchorDay: number,
  budget?: SearchBudget,
): LocalDate | undefined {
  const origin = dayNumber(start);
  return firstDateAfter({ rule, origin, anchorDay }, origin, budget);
}

export function firstDateAfter(
  series: Series,
  after: DayNumber,
  budget?: SearchBudget,
): LocalDate | undefined {
  const { rule } = series;
  const { numberOf, startOf } = periodsOf(rule);
  const horizon = startOf(numberOf(after) + SEARCH_PERIODS[rule.frequency] * intervalOf(rule) + 1) - 1;
  const first = Math.max(after, endOfOrigin(series)) + 1;
  budget?.startSearch();
  const day = findDay(series, first, Math.min(horizon, LAST_DAY), () => true, budget);
  return day === undefined ? undefined : dateOfDay(day);
}

/** Tells whether a series that starts on this date has it among its own days. */
export function fitsRule(rule: Rule, date: LocalDate): boolean {
  const day = dayNumber(date);
  return findDay({ rule, origin: day, anchorDay: Number(date.slice(8)) }, day, day, () => true) !== undefined;
}

/** Counts the occurrences after the origin, up to and including `last`. */
export function countUpTo(series: Series, last: DayNumber): number {
  let count = 0;
  findDay(series, endOfOrigin(series) + 1, last, () => {
    count += 1;
    return false;
  });
  return count;
}

/** A series that follows its anchor has one date in a month, even if the origin is on another day. */
function endOfOrigin({ rule, origin }: Series): DayNumber {
  return followsAnchor(rule) ? lastOfMonth(origin) : origin;
}

function findDay(
  series: Series,
  first: DayNumber,
  last: DayNumber,
  isWanted: (occurrence: DayNumber) => boolean,
  budget?: SearchBudget,
): DayNumber | undefined {
  const { numberOf, startOf } = periodsOf(series.rule);
  const [interval, origin] = [intervalOf(series.rule), numberOf(series.origin)];
  const pickedIn = pickerByYear(series, budget);
  let year: PickedYear = { first: 0, end: -Infinity, picked: new Uint8Array() };
  let period = origin + Math.ceil((numberOf(first) - origin) / interval) * interval;
  for (; startOf(period) <= last; period += interval) {
    const start = Math.max(startOf(period), first);
    const end = Math.min(startOf(period + 1), last + 1);
    for (let day = start; day < end; day += 1) {
      if (day >= year.end) year = pickedIn(day);
      if (year.picked[day - year.first] === 1 && isWanted(day)) return day;
    }
    if (budget?.spend(end - start) === false) return undefined;
  }
  return undefined;
}

interface PickedYear {
  readonly first: DayNumber;
  readonly end: DayNumber;
  readonly picked: Uint8Array;
}

/** Years of one length that begin on one weekday have the same days, so a search works out 14 at most. */
function pickerByYear(series: Series, budget?: SearchBudget): (day: DayNumber) => PickedYear {
  const picker = new DayPicker(series);
  const known = new Map<number, Uint8Array>();
  return (day) => {
    const year = Math.floor(monthNumber(day) / 12);
    const [first, end] = [firstOfMonth(12 * year), firstOfMonth(12 * year + 12)];
    const shape = 7 * (end - first) + weekdayOfDay(first);
    let picked = known.get(shape);
    if (!picked) {
      picked = picker.pick(year);
      known.set(shape, picked);
      budget?.spend(picked.length);
    }
    return { first, end, picked };
  };
}
