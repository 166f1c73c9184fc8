import { compactTimestamp, parseTimestamp, type Timestamp } from '../../../calendar/timestamps.js';
import { firstOf } from '../../../icalendar/components.js';
import type { Property } from '../../../icalendar/content-lines.js';
import { timeOf } from '../../../icalendar/field-lines.js';
import { readTime } from '../../../icalendar/read-time.js';
import { DAY_MS } from '../../../platform/time/clock.js';
import type { Todo } from '../../todos/index.js';
import { propertiesFrom } from './document.js';
import { clockAt, clockOf, type Vtodo } from './vtodo.js';

/**
 * Gives the DTSTART for a todo whose due date is no longer what its client wrote. Strata has no field for it,
 * so it stays where it can. In a repeat, or if it would be too late, it keeps its distance from the due date.
 */
export function startFor({ due, recurrence }: Todo, { master, zones, due: oldDue }: Vtodo): Property[] {
  const line = firstOf(master, 'DTSTART');
  const frame = oldDue ?? due;
  const start = frame ? clockAt(line, frame, zones) : undefined;
  const lead = oldDue && start !== undefined ? Math.max(clockOf(oldDue) - start, 0) : 0;
  const isOwn = line !== undefined && start !== undefined && (lead > 0 || !oldDue);
  if (!due) return isOwn ? [line] : [];

  const at = (clock: number): Property[] => {
    const stamp = parseTimestamp(compactTimestamp(clock)) as Timestamp;
    return propertiesFrom([
      `DTSTART${timeOf({ ...due, date: stamp.date, time: due.time && (stamp.time ?? null) })}`,
    ]);
  };
  if (!isOwn) return (line ?? recurrence) ? at(clockOf(due)) : [];
  const there = clockAt(line, due, zones) ?? start;
  if (recurrence || there > clockOf(due))
    return at(clockOf(due) - (due.time === null ? lead - (lead % DAY_MS) : lead));
  // RFC 5545 wants both to be dates, or both times.
  return (readTime(line)?.time === undefined) === (due.time === null) ? [line] : at(there);
}
