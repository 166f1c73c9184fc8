import { parseTimestamp } from '../timestamps.js';
import type { CalendarTime } from './calendar-zones.js';
import { parameterOf, type Property } from './content-lines.js';

export function readTime(property: Property): CalendarTime | undefined {
  const timestamp = parseTimestamp(property.value);
  if (timestamp?.time === undefined) return timestamp;
  return { ...timestamp, zoneId: parameterOf(property, 'tzid')?.trim() };
}
