import type { Due } from '../../../../calendar/due.js';
import type { CalendarZones } from '../../../../icalendar/calendar-zones.js';
import { type Component, firstOf, nameIn } from '../../../../icalendar/components.js';
import { escapeText, parameterOf, type Property } from '../../../../icalendar/content-lines.js';
import { readDuration, readTime } from '../../../../icalendar/read-time.js';
import { ALL_DAY_MINUTES, isLeadTime, MINUTE_MS, remindedFrom } from '../../../reminders/index.js';

/** Reads a VALARM as a reminder's minutes, or gives undefined if no reminder does what it says. */
export function readAlarm(
  alarm: Component,
  todo: Component,
  due: Due,
  zones: CalendarZones,
): number | undefined {
  const [action, trigger] = [firstOf(alarm, 'ACTION'), firstOf(alarm, 'TRIGGER')];
  const isPlain =
    (!action || ['DISPLAY', 'AUDIO'].includes(nameIn(action))) && !Number(firstOf(alarm, 'REPEAT')?.value);
  if (alarm.name !== 'VALARM' || !trigger || !isPlain) return undefined;
  const instantOf = (property: Property | undefined): number | undefined => {
    const time = property && readTime(property);
    return time && zones.instantOf(time);
  };
  const from = remindedFrom(due, zones.timeZone);
  const end = due.at ?? from - ALL_DAY_MINUTES * MINUTE_MS;
  const isFromEnd = parameterOf(trigger, 'related')?.toUpperCase() === 'END';
  const anchor = (isFromEnd ? undefined : instantOf(firstOf(todo, 'DTSTART'))) ?? end;
  const offset = readDuration(trigger.value);
  const at = offset === undefined ? instantOf(trigger) : anchor + offset;
  const minutes = Math.round((from - (at ?? NaN)) / MINUTE_MS) + 0;
  return isLeadTime(minutes) ? minutes : undefined;
}

/** A trigger counts from the start of an all-day todo's date, and a reminder from its morning. */
export function alarmLines(minutesBefore: number, due: Due, title: string): string[] {
  const minutes = (due.time === null ? ALL_DAY_MINUTES : 0) - minutesBefore;
  return [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `DESCRIPTION:${escapeText(title)}`,
    `TRIGGER;RELATED=END:${minutes < 0 ? '-' : ''}PT${Math.abs(minutes)}M`,
    'END:VALARM',
  ];
}
