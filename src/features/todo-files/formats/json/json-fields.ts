import type { Instant } from '../../../../platform/time/clock.js';
import { parsedText } from '../../../../platform/text/validation.js';
import type { DueInput } from '../../../../calendar/due.js';
import { parseTimestamp, type ZoneClock } from '../../../../calendar/timestamps.js';

export const instant = parsedText((value) => {
  const timestamp = parseTimestamp(value);
  return timestamp?.offset === undefined ? undefined : timestamp.clock - timestamp.offset;
}, 'Must be an RFC 3339 timestamp.');

/** An instant as a due time on the user's own clock. */
export function dueAt(at: Instant | undefined, clock: ZoneClock): DueInput | undefined {
  return at === undefined ? undefined : clock.wallClock(at);
}
