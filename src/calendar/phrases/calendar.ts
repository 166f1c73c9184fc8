import { DAY_MS } from '../../platform/time/clock.js';
import { parseLocalDate, utcDate, utcMidnight, type LocalDate } from '../wall-clock.js';

export const MONTHS =
  'january february march april may june july august september october november december'.split(' ');
export const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

function indexOfName(names: readonly string[], word: string): number | undefined {
  const index = word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
  return index < 0 ? undefined : index;
}

/** Gives a month's number from 1, for its English name in lower case or at least its first three letters. */
export function monthNamed(word: string): number | undefined {
  const index = indexOfName(MONTHS, word);
  return index === undefined ? undefined : index + 1;
}

/** Gives a weekday's number, from 0 for Sunday. */
export function weekdayNamed(word: string): number | undefined {
  return indexOfName(WEEKDAYS, word.replace(/days$/, 'day'));
}

export function dateOf(year: number, month: number, day: number): LocalDate | undefined {
  const pad = (value: number, length: number): string => String(value).padStart(length, '0');
  return parseLocalDate(`${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`);
}

/** Finds the first date with this month and day from `today` on. Leap days are at most eight years apart. */
export function nextDateOf(month: number, day: number, today: LocalDate): LocalDate | undefined {
  const thisYear = Number(today.slice(0, 4));
  for (let year = thisYear; year <= thisYear + 8; year += 1) {
    const date = dateOf(year, month, day);
    if (date !== undefined && date >= today) return date;
  }
  return undefined;
}

export function addDays(date: LocalDate, days: number): LocalDate | undefined {
  return parseLocalDate(utcDate(utcMidnight(date) + days * DAY_MS));
}

/** Adds months. If the resulting month lacks the day, its last day is taken. */
export function addMonths(date: LocalDate, months: number): LocalDate | undefined {
  const last = new Date(utcMidnight(date));
  const day = last.getUTCDate();
  last.setUTCMonth(last.getUTCMonth() + months + 1, 0);
  return dateOf(last.getUTCFullYear(), last.getUTCMonth() + 1, Math.min(day, last.getUTCDate()));
}

export function weekdayOf(date: LocalDate): number {
  return new Date(utcMidnight(date)).getUTCDay();
}
