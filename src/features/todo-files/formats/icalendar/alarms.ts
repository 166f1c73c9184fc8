import type { Due } from '../../../../calendar/due.js';
import type { CalendarZones } from '../../../../icalendar/calendar-zones.js';
import { type Component, firstOf, nameIn } from '../../../../icalendar/components.js';
import { escapeText, parameterOf, type Property } from '../../../../icalendar/content-lines.js';
import { readDuration, readTime } from '../../../../icalendar/read-time.js';
import { ALL_DAY_MINUTES, isLeadTime, MINUTE_MS, remindedFrom } from '../../../reminders/index.js';

/** Tasks.org counts the triggers of an all-day todo from an hour of its own, and not from midnight. */
export function countsFromMorning(productId: string | undefined): boolean {
  return /\btasks\.org\b/i.test(productId ?? '');
}

/** A snooze (RFC 9074) puts another alarm off once. */
export function isSnooze({ properties }: Component): boolean {
  return properties.some(
    (line) => line.name === 'RELATED-TO' && parameterOf(line, 'reltype')?.toUpperCase() === 'SNOOZE',
  );
}

/** Tells whether an alarm only notifies, once, for each occurrence, as a reminder does. */
export function isPlainAlarm(alarm: Component): boolean {
  const action = firstOf(alarm, 'ACTION');
  const notifies = !action || ['DISPLAY', 'AUDIO'].includes(nameIn(action));
  return alarm.name === 'VALARM' && notifies && !Number(firstOf(alarm, 'REPEAT')?.value) && !isSnooze(alarm);
}

/** Reads a VALARM as a reminder's minutes, or gives undefined if no reminder does what it says. */
export function readAlarm(
  alarm: Component,
  todo: Component,
  due: Due,
  zones: CalendarZones,
  fromMorning = false,
): number | undefined {
  const trigger = firstOf(alarm, 'TRIGGER');
  if (!trigger || !isPlainAlarm(alarm)) return undefined;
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
  // A trigger after the start of the day is another program's, which counts from midnight.
  const isFromMorning = fromMorning && due.time === null && offset !== undefined && offset <= 0;
  const minutes = Math.round((from - (at ?? NaN)) / MINUTE_MS) - (isFromMorning ? ALL_DAY_MINUTES : 0) + 0;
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
