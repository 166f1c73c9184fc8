import { z } from 'zod';
import { parsedText, timeZone } from '../platform/text/validation.js';
import type { Instant } from '../platform/time/clock.js';
import { dateOfDay, dayNumber } from './day-numbers.js';
import { instantOf, type LocalDate, type LocalTime, parseLocalDate, parseLocalTime } from './wall-clock.js';

/** A due date is a wall-clock value: it says 09:00 in Auckland whatever daylight saving does. */
export type Due = AllDay | Timed;

interface AllDay {
  readonly date: LocalDate;
  readonly time: null;
  readonly timeZone: null;
  readonly at: null;
}

interface Timed {
  readonly date: LocalDate;
  readonly time: LocalTime;
  readonly timeZone: string;
  /** The instant is derived from the date, the time and the zone. */
  readonly at: Instant;
}

export interface DueInput {
  readonly date: LocalDate;
  readonly time?: LocalTime | null;
  readonly timeZone?: string | null;
}

export const localDate = parsedText(parseLocalDate, 'Must be a real date, as YYYY-MM-DD.');

export const dueSchema = z.object({
  date: localDate,
  time: parsedText(parseLocalTime, 'Must be a time, as HH:MM.').nullish(),
  timeZone: timeZone.nullish(),
});

/** A time without a zone takes the user's. A date without a time has no zone. */
export function toDue({ date, time, timeZone }: DueInput, userZone: string): Due {
  if (time == null) return { date, time: null, timeZone: null, at: null };
  const zone = timeZone ?? userZone;
  return { date, time, timeZone: zone, at: instantOf(date, time, zone) };
}

/** Moves a due date by the days from `from` to `to`, keeping its time and staying within valid dates. */
export function shiftedDue(due: Due, from: LocalDate, to: LocalDate): Due {
  const date = parseLocalDate(dateOfDay(dayNumber(due.date) + dayNumber(to) - dayNumber(from)));
  return date === undefined ? due : onDate(due, date);
}

/** Gives the same time on the clock, in the same zone, on another date. */
export function onDate(due: Due, date: LocalDate): Due {
  return due.time === null ? { ...due, date } : toDue({ ...due, date }, due.timeZone);
}
