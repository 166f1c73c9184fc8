import { dateOfDay, dayNumber } from '../../../../calendar/day-numbers.js';
import { LAST_DATE, type LocalDate, wallClock } from '../../../../calendar/wall-clock.js';
import type { CalendarZones } from '../../../../icalendar/calendar-zones.js';
import { type Component, firstOf, isCancelled } from '../../../../icalendar/components.js';
import type { Property } from '../../../../icalendar/content-lines.js';
import { readTime } from '../../../../icalendar/read-time.js';
import type { Instant } from '../../../../platform/time/clock.js';
import type { FileTodo } from '../../format.js';
import { readTodo } from './read-todo.js';

const MAX_DATES_IN_A_LINE = 1000;

/** Holds the lines of a VTODO with a RECURRENCE-ID that say what has become of that occurrence. */
export function outlineOfOverride(component: Component): Component {
  const names = ['RECURRENCE-ID', 'STATUS', 'COMPLETED', 'PERCENT-COMPLETE'];
  return {
    ...component,
    properties: component.properties.filter(({ name }) => names.includes(name)),
    children: [],
  };
}

/** Adds to a repeating todo the date at which its series stands, and the dates that are excluded or done. */
export function withExceptions(
  todo: FileTodo,
  master: Component,
  overrides: readonly Component[],
  zones: CalendarZones,
  now: Instant,
): FileTodo {
  const { due, recurrence } = todo;
  if (!due || !recurrence) return todo;
  const dateOf = (property: Property | undefined): LocalDate | undefined => {
    const time = property && readTime(property);
    return time?.time === undefined || due.time == null
      ? time?.date
      : wallClock(zones.instantOf(time), due.timeZone ?? zones.timeZone).date;
  };
  // These lines name when an occurrence starts, which is as long before it is due as in the master.
  const lead = dayNumber(due.date) - dayNumber(dateOf(firstOf(master, 'DTSTART')) ?? due.date);
  const dueDates = (property: Property | undefined): LocalDate[] =>
    (property?.value.split(',', MAX_DATES_IN_A_LINE) ?? []).flatMap((value) => {
      const start = dateOf(property && { ...property, value });
      return start === undefined
        ? []
        : dateOfDay(Math.min(dayNumber(start) + Math.max(lead, 0), dayNumber(LAST_DATE)));
    });

  const [excluded, done, taken] = [
    [] as LocalDate[],
    new Map<LocalDate, Instant>(),
    new Set<number | undefined>(),
  ];
  for (const property of master.properties.filter(({ name }) => name === 'EXDATE')) {
    const dates = dueDates(property);
    excluded.push(...dates);
    if (dates.length === property.value.split(',').length) taken.add(property.line);
  }
  for (const override of overrides) {
    const { completed, completedAt = now } = readTodo(override, zones);
    for (const date of dueDates(firstOf(override, 'RECURRENCE-ID'))) {
      if (isCancelled(override)) excluded.push(date);
      else if (completed) done.set(date, Math.max(Math.min(completedAt, now), 0));
    }
  }
  const line = firstOf(master, 'X-STRATA-OCCURRENCE');
  const occurrence = dateOf(line);
  if (line && occurrence !== undefined) taken.add(line.line);
  if (taken.size + excluded.length + done.size === 0) return todo;
  return {
    ...todo,
    recurrence: { ...recurrence, occurrence, excluded, done },
    leftovers: todo.leftovers?.filter((leftover) => !taken.has(leftover.line)),
  };
}
