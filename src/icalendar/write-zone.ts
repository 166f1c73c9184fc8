import { Temporal } from 'temporal-polyfill';
import { DAY_MS, type Instant } from '../platform/time/clock.js';
import { compactTimestamp } from '../calendar/timestamps.js';

const YEAR_MS = 366 * DAY_MS;
const YEARS_AHEAD = 10;
const MAX_YEARS_AWAY = 60;

/**
 * Writes the VTIMEZONE that RFC 5545 requires for each TZID. It lists the changes of the clock from before
 * the first due date until ten years after the last. Beyond those, a program has the zone's name to go by.
 */
export function* writeZone(
  timeZone: string,
  first: Instant,
  last: Instant,
  now: Instant,
  yearsAhead = YEARS_AHEAD,
): Generator<string> {
  const maxDistance = MAX_YEARS_AWAY * YEAR_MS;
  const start = Math.max(Math.min(first, now) - YEAR_MS, now - maxDistance);
  const end = Math.min(Math.max(last, now) + yearsAhead * YEAR_MS, now + maxDistance);
  let current = Temporal.Instant.fromEpochMilliseconds(start).toZonedDateTimeISO(timeZone);
  yield `BEGIN:VTIMEZONE\r\nTZID:${timeZone}\r\n`;
  yield observance(current, current, Math.min(first - YEAR_MS, start));
  for (;;) {
    const next = current.getTimeZoneTransition('next');
    if (!next || next.epochMilliseconds > end) break;
    yield observance(current, next, next.epochMilliseconds);
    current = next;
  }
  yield 'END:VTIMEZONE\r\n';
}

function observance(before: Temporal.ZonedDateTime, after: Temporal.ZonedDateTime, onset: Instant): string {
  const name = after.offsetNanoseconds > before.offsetNanoseconds ? 'DAYLIGHT' : 'STANDARD';
  return [
    `BEGIN:${name}`,
    `DTSTART:${compactTimestamp(onset + before.offsetNanoseconds / 1e6).slice(0, -1)}`,
    `TZOFFSETFROM:${before.offset.replaceAll(':', '')}`,
    `TZOFFSETTO:${after.offset.replaceAll(':', '')}`,
    `END:${name}\r\n`,
  ].join('\r\n');
}
