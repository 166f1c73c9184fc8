import type { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { MAX_REMINDERS, remindersOf } from '../../reminders/index.js';
import { alarmLines, readAlarm } from '../../todo-files/index.js';
import type { Todo } from '../../todos/index.js';
import { parseOwn, replaced, writeComponent } from './document.js';
import type { Vtodo } from './vtodo.js';

/** A VALARM as one person's client wrote it. */
export interface KeptAlarm {
  readonly text: string;
  /** Of the reminder that it stands for. Null if Strata never fires it. */
  readonly minutes: number | null;
}

export function isAlarm({ name }: Component): boolean {
  return name === 'VALARM';
}

/** An assigned todo's reminders are its assignee's. Nobody else is served them, or changes them by a PUT. */
export function isReminded({ assignment }: Pick<Todo, 'assignment'>, user: UserId): boolean {
  return (assignment?.assigneeId ?? user) === user;
}

/** Up to five become reminders, of those that `accepts` lets through. */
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

/** The viewer's reminders, in their own client's words where it had some, and the other alarms that it has set. */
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
