import { REPEAT_FROM } from '../../../../calendar/recurrence.js';
import { compactTimestamp, parseTimestamp } from '../../../../calendar/timestamps.js';
import type { CalendarTime, CalendarZones } from '../../../../icalendar/calendar-zones.js';
import type { Property } from '../../../../icalendar/content-lines.js';
import { readDuration, readTime } from '../../../../icalendar/read-time.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { DAY_MS } from '../../../../platform/time/clock.js';
import type { FileTodo } from '../../format.js';
import { ruleForDue } from './rule-for-due.js';
import { isForRule, lastsAllDay, untilAsDate } from './rule-start.js';
import type { TodoProperties } from './todo-properties.js';

interface DueSource {
  readonly property: Property;
  readonly time: CalendarTime;
}

export function readSchedule(
  properties: TodoProperties,
  zones: CalendarZones,
  isOverride: boolean,
): Pick<FileTodo, 'due' | 'recurrence'> {
  const [start, ruleLine] = [properties.find('DTSTART'), properties.find('RRULE')];
  const recurrence = isOverride ? undefined : readRecurrence(properties);
  const source = dueSource(properties, isOverride || recurrence !== undefined);
  if (!source) return { recurrence };
  const { property, time } = source;
  if (lastsAllDay(start, property))
    return {
      due: { date: time.date },
      recurrence: recurrence && { ...recurrence, rule: untilAsDate(recurrence.rule) },
    };
  const { due, doubt } = zones.dueOf(time, recurrence !== undefined);
  if (doubt) properties.reject(property, `The time zone ${excerpt(time.zoneId ?? property.value)} ${doubt}`);
  const from = start && readTime(start);
  if (!recurrence || !ruleLine || !from) return { due, recurrence };
  const rule = ruleForDue(recurrence.rule, from.date, time.date);
  if (rule === undefined)
    properties.reject(
      ruleLine,
      'The rule is for the day on which the todo starts, and no rule gives its due dates',
    );
  return { due, recurrence: rule === undefined ? undefined : { ...recurrence, rule } };
}

function readRecurrence(properties: TodoProperties): FileTodo['recurrence'] {
  const rule = properties.take('RRULE', ({ value }) => value.trim().toUpperCase());
  if (rule === undefined) return undefined;
  const from = properties.take('X-STRATA-REPEAT-FROM', ({ value }) =>
    REPEAT_FROM.find((known) => known === value.trim().toUpperCase()),
  );
  const anchorDay = properties.take('X-STRATA-ANCHOR-DAY', ({ value }) =>
    /^(?:[1-9]|[12]\d|3[01])$/.test(value) ? Number(value) : undefined,
  );
  return { rule, from: from ?? 'DUE_DATE', anchorDay };
}

/** A start that is neither the due date nor leads to it stays behind as a leftover. */
function dueSource(properties: TodoProperties, startMayBeDue: boolean): DueSource | undefined {
  const sourceOf = (property: Property): DueSource | undefined => {
    const time = readTime(property);
    return time && { property, time };
  };
  const due = properties.take('DUE', sourceOf);
  if (due) {
    const { value, parameters } = due.property;
    properties.takeAll(
      'DTSTART',
      (start) => isForRule(start) || (start.value === value && start.parameters === parameters),
    );
    return due;
  }
  const property = properties.find('DTSTART');
  const start = property && sourceOf(property);
  if (!start) return undefined;
  const end = properties.take('DURATION', ({ value }) => after(start.time, value));
  if (end) return { property, time: end };
  return startMayBeDue ? properties.take('DTSTART', sourceOf) : undefined;
}

function after(start: CalendarTime, duration: string): CalendarTime | undefined {
  const length = readDuration(duration);
  if (length === undefined || length < 0) return undefined;
  const end = parseTimestamp(compactTimestamp(start.clock + length));
  const isAllDay = start.time === undefined && length % DAY_MS === 0;
  return end && { ...start, date: end.date, time: isAllDay ? undefined : end.time, clock: end.clock };
}
