import ICAL from 'ical.js';
import { parseTimestamp } from '../calendar/timestamps.js';
import type { CalendarTime } from './calendar-zones.js';
import { parameterOf, type Property } from './content-lines.js';

export function readTime(property: Property): CalendarTime | undefined {
  const timestamp = parseTimestamp(property.value);
  if (timestamp?.time === undefined) return timestamp;
  return { ...timestamp, zoneId: parameterOf(property, 'tzid')?.trim() };
}

/** Reads a duration such as `-PT15M` as milliseconds, or gives undefined if the text is none. */
export function readDuration(value: string): number | undefined {
  const text = value.trim().toUpperCase();
  const isValid = /^[+-]?P(?=.*\d)(?:\d{1,5}W)?(?:\d{1,6}D)?(?:T(?:\d{1,7}[HMS]){1,3})?$/.test(text);
  return isValid ? ICAL.Duration.fromString(text).toSeconds() * 1000 : undefined;
}
