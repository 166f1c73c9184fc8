import { Temporal } from 'temporal-polyfill';
import { DAY_MS, type Instant } from '../platform/time/clock.js';

/** A date is written `YYYY-MM-DD`, so the strings sort as their dates do. */
export type LocalDate = string;
/** A time is written `HH:MM`. */
export type LocalTime = string;

export const LAST_DATE: LocalDate = '9999-12-31';

/** Gives the instant at which a date begins in UTC, which serves as the date's number in any zone. */
export function utcMidnight(date: LocalDate): Instant {
  return Date.parse(`${date}T00:00:00Z`);
}

export function utcDate(instant: Instant): LocalDate {
  return new Date(instant).toISOString().slice(0, 10);
}

export function parseLocalDate(text: string): LocalDate | undefined {
  const midnight = /^(?!0000)\d{4}-\d\d-\d\d$/.test(text) ? utcMidnight(text) : NaN;
  return !Number.isNaN(midnight) && utcDate(midnight) === text ? text : undefined;
}

/** Reads a time of day. Seconds are accepted and dropped. */
export function parseLocalTime(text: string): LocalTime | undefined {
  return /^((?:[01]\d|2[0-3]):[0-5]\d)(?::[0-5]\d(?:\.\d+)?)?$/.exec(text)?.[1];
}

/** A time that daylight saving skips comes after the gap, and one that it repeats is the first of the two. */
export function instantOf(date: LocalDate, time: LocalTime, timeZone: string): Instant {
  return Temporal.PlainDate.from(date).toZonedDateTime({ timeZone, plainTime: time }).epochMilliseconds;
}

/** Gives the first and the last millisecond of a date in a zone. */
export function boundsOfDay(date: LocalDate, timeZone: string): [Instant, Instant] {
  const start = Temporal.PlainDate.from(date).toZonedDateTime(timeZone);
  return [start.epochMilliseconds, start.epochMilliseconds + (start.hoursInDay * DAY_MS) / 24 - 1];
}

export function wallClock(instant: Instant, timeZone: string): { date: LocalDate; time: LocalTime } {
  const local = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZone);
  return {
    date: local.toPlainDate().toString(),
    time: local.toPlainTime().toString({ smallestUnit: 'minute' }),
  };
}
