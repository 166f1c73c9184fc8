import type { Due } from '../../../calendar/due.js';
import { compactTimestamp } from '../../../calendar/timestamps.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import type { Property } from '../../../icalendar/content-lines.js';
import { readDuration } from '../../../icalendar/read-time.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { MAX_REMINDERS, remindersOf, timeOfReminder } from '../../reminders/index.js';
import { alarmLines, countsFromMorning, isPlainAlarm, isSnooze, readAlarm } from '../../todo-files/index.js';
import type { Todo } from '../../todos/index.js';
import { parseOwn, propertiesFrom, replaced, writeComponent } from './document.js';
import type { Vtodo } from './vtodo.js';

/** Keeps a VALARM as one person's client wrote it. */
export interface KeptAlarm {
  readonly text: string;
  /** Holds the minutes of the reminder that the alarm stands for, or null if Strata never fires it. */
  readonly minutes: number | null;
  /** A snooze is served only while the todo is due on this date. */
  readonly snoozedOn?: LocalDate;
}

export function isAlarm({ name }: Component): boolean {
  return name === 'VALARM';
}

/** An assigned todo's reminders are its assignee's. Nobody else is served them, or changes them by a PUT. */
export function isReminded({ assignment }: Pick<Todo, 'assignment'>, user: UserId): boolean {
  return (assignment?.assigneeId ?? user) === user;
}

/** Holds an object that was sent, with the minutes of its alarms if more than its own text has decided them. */
export interface WithMinutes extends Vtodo {
  readonly minutes?: ReadonlyMap<Component, number | undefined>;
}

/** Reads a todo's alarms. Up to five of those that `accepts` lets through become reminders. */
export function alarmsIn(sent: WithMinutes, accepts: (minutes: number) => boolean): KeptAlarm[] {
  const taken = new Set<number>();
  return sent.master.children.filter(isAlarm).map((alarm) => {
    const minutes = sent.minutes ? sent.minutes.get(alarm) : minutesOf(alarm, sent);
    if (minutes !== undefined && accepts(minutes) && taken.size < MAX_REMINDERS) taken.add(minutes);
    return {
      text: writeComponent(alarm),
      minutes: minutes !== undefined && taken.has(minutes) ? minutes : null,
      ...(isSnooze(alarm) && sent.due && { snoozedOn: sent.due.date }),
    };
  });
}

/**
 * An app that changes a due date leaves an absolute trigger as it is. If that is how an all-day todo's reminder was
 * served, it stands for the same reminder still. `kept` holds the viewer's alarms from their last PUT.
 */
export function withMinutes(
  sent: Vtodo,
  before: Todo | undefined,
  viewer: UserId,
  kept: readonly KeptAlarm[] = [],
): WithMinutes {
  const known = new Map<string | undefined, number>();
  if (before?.due) {
    const { due } = before;
    // The app may send the same object again, or edit it further before it has read the new trigger.
    if (sent.due?.date === due.date && due.time === null)
      for (const { text, minutes } of kept)
        if (minutes !== null) known.set(instantIn(parseOwn(text)), minutes);
    for (const minutes of due.time === null ? remindersOf(before, viewer) : [])
      known.set(instantFor(minutes, due, sent.zones), minutes);
    known.delete(undefined);
  }
  const read = (alarm: Component): number | undefined => {
    const same = known.get(instantIn(alarm));
    if (same === undefined || !sent.due) return minutesOf(alarm, sent);
    return isPlainAlarm(alarm) ? same : undefined;
  };
  const alarms = sent.master.children.filter(isAlarm);
  return { ...sent, minutes: new Map(alarms.map((alarm) => [alarm, read(alarm)])) };
}

/** Gives the viewer's reminders, as their client wrote them if it did, and that client's other alarms. */
export function alarmsFor(
  todo: Todo,
  viewer: UserId,
  kept: readonly KeptAlarm[],
  master: Component,
  zones: CalendarZones,
): Component[] {
  const { due, title } = todo;
  const reminders = isReminded(todo, viewer) ? remindersOf(todo, viewer) : [];
  const made = (minutes: number): Component[] => (due ? [alarmOf(minutes, due, title, zones)] : []);
  const own = kept.flatMap(({ text, minutes, snoozedOn }) => {
    const alarm = parseOwn(text);
    if (minutes === null) return snoozedOn === undefined || snoozedOn === due?.date ? alarm : [];
    if (!due || !reminders.includes(minutes)) return [];
    if (readAlarm(alarm, master, due, zones) === minutes && !ringsAtNight(alarm, due)) return alarm;
    return replaced(
      alarm,
      isTrigger,
      made(minutes).flatMap(({ properties }) => properties.filter(isTrigger)),
    );
  });
  return [
    ...own,
    ...reminders.filter((minutes) => !kept.some((alarm) => alarm.minutes === minutes)).flatMap(made),
  ];
}

function minutesOf(alarm: Component, { calendar, master, due, zones }: Vtodo): number | undefined {
  const fromMorning = countsFromMorning(firstOf(calendar, 'PRODID')?.value);
  return due ? readAlarm(alarm, master, due, zones, fromMorning) : undefined;
}

/** Apps count from different hours of an all-day todo's date, so its trigger is absolute. */
function alarmOf(minutes: number, due: Due, title: string, zones: CalendarZones): Component {
  const alarm = parseOwn(alarmLines(minutes, due, title).join('\n'));
  if (due.time !== null) return alarm;
  return replaced(
    alarm,
    isTrigger,
    propertiesFrom([`TRIGGER;VALUE=DATE-TIME:${instantFor(minutes, due, zones)}`]),
  );
}

/** Tasks.org adds a trigger that counts on from midnight to its own hour, which may be in the evening. */
function ringsAtNight(alarm: Component, { time }: Due): boolean {
  return time === null && (readDuration(firstOf(alarm, 'TRIGGER')?.value ?? '') ?? 0) > 0;
}

function isTrigger({ name }: Property): boolean {
  return name === 'TRIGGER';
}

function instantFor(minutes: number, due: Due, { timeZone }: CalendarZones): string {
  return compactTimestamp(timeOfReminder({ due, minutes }, timeZone));
}

/** Gives the text of an absolute trigger. */
function instantIn(alarm: Component): string | undefined {
  return /^\d{8}T\d{6}Z$/.exec(firstOf(alarm, 'TRIGGER')?.value ?? '')?.[0];
}
