import { DAY_MS } from '../platform/time/clock.js';
import { utcDate, utcMidnight, type LocalDate } from './wall-clock.js';

/** Counts days since 1970-01-01. A search looks at thousands of days, too many to make an object for each. */
export type DayNumber = number;

const DAYS_BEFORE_1970 = 719_468;
const THURSDAY = 4;

export function dayNumber(date: LocalDate): DayNumber {
  return utcMidnight(date) / DAY_MS;
}

export function dateOfDay(day: DayNumber): LocalDate {
  return utcDate(day * DAY_MS);
}

/** Counts months since January of the year 0. */
export function monthNumber(day: DayNumber): number {
  const date = new Date(day * DAY_MS);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

export function firstOfMonth(month: number): DayNumber {
  // In years that begin in March the leap day comes last, and every five months have 153 days.
  const year = Math.floor((month - 2) / 12);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  return 365 * year + leapDays + Math.floor((153 * (month - 2 - 12 * year) + 2) / 5) - DAYS_BEFORE_1970;
}

export function lastOfMonth(day: DayNumber): DayNumber {
  return firstOfMonth(monthNumber(day) + 1) - 1;
}

/** Numbers the weekdays from 0 for Sunday. */
export function weekdayOfDay(day: DayNumber): number {
  return (((day + THURSDAY) % 7) + 7) % 7;
}
