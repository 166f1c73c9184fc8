import type { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { MAX_REMINDERS, remindersOf } from '../../reminders/index.js';
import { alarmLines, readAlarm } from '../../todo-files/index.js';
import type { Todo } from '../../todos/index.js';
import { parseOwn, replaced, writeComponent } from './document.js';
import type { Vtodo } from './vtodo.js';

/** Keeps a VALARM as one person's client wrote it. */
export interface KeptAlarm {
  readonly text: string;
  /** Holds the minutes of the reminder that the alarm stands for, or null if Strata never fires it. */
  readonly minutes: number | null;
}

export function isAlarm({ name }: Component): boolean {
  return name === 'VALARM';
}

/** An assigned todo's reminders are its assignee's. Nobody else is served them, or changes them by a PUT. */
export function isReminded({ assignment }: Pick<Todo, 'assignment'>, user: UserId): boolean {
  return (assignment?.assigneeId ?? user) === user;
}

/** Reads a todo's alarms. Up to five of those that `accepts` lets through become reminders. */
export function alarmsIn({ master, due, zones }: Vtodo, accepts: (minutes: number) => boolean): KeptAlarm[] {
  const taken = new Set<number>();
  return master.children.filter(isAlarm).map((alarm) => {
    const minutes = due ? readAlarm(alarm, master, due, zones) : undefined;
    if (minutes !== undefined && accepts(minutes) && taken.size < MAX_REMINDERS) taken.add(minutes);
    return {
      text: writeComponent(alarm),
      minutes: minutes !== undefined && taken.has(minutes) ? minutes : null,
    };
  });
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
  const made = (minutes: number): Component[] =>
    due ? [parseOwn(alarmLines(minutes, due, title).join('\n'))] : [];
  const own = kept.flatMap(({ text, minutes }) => {
    const alarm = parseOwn(text);
    if (minutes === null) return alarm;
    if (!due || !reminders.includes(minutes)) return [];
    if (readAlarm(alarm, master, due, zones) === minutes) return alarm;
    const trigger = made(minutes).flatMap((fresh) => firstOf(fresh, 'TRIGGER') ?? []);
    return replaced(alarm, ({ name }) => name === 'TRIGGER', trigger);
  });
  return [
    ...own,
    ...reminders.filter((minutes) => !kept.some((alarm) => alarm.minutes === minutes)).flatMap(made),
  ];
}
