import { err, ok, type Result } from 'neverthrow';
import type { Due } from '../../../calendar/due.js';
import { type LocalDate, utcDate, wallClock } from '../../../calendar/wall-clock.js';
import { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf, isCancelled } from '../../../icalendar/components.js';
import { type Property, unescapeText } from '../../../icalendar/content-lines.js';
import { readTime } from '../../../icalendar/read-time.js';
import type { Instant } from '../../../platform/time/clock.js';
import { readTodo, Settler, Warnings } from '../../todo-files/index.js';
import type { Todo } from '../../todos/index.js';
import { DAV_LIMITS } from '../limits.js';
import { unmet, type Unmet } from '../unmet.js';
import { parseComponents } from './document.js';

/** An override is one occurrence of a repeat, as a client has changed it. */
export interface Override {
  readonly component: Component;
  /** This is the due date of the occurrence that it replaces. */
  readonly date: LocalDate | undefined;
  readonly isCompleted: boolean;
  readonly completedAt: Instant | undefined;
  /** This is the date on which an open occurrence is due instead. */
  readonly movedTo: LocalDate | undefined;
}

/** Holds a parsed calendar object, and the todo's fields that were read from it. */
export interface Vtodo extends Pick<Todo, 'title' | 'notes' | 'priority' | 'tags' | 'due' | 'recurrence'> {
  readonly calendar: Component;
  readonly master: Component;
  readonly overrides: readonly Override[];
  readonly zones: CalendarZones;
  readonly uid: string;
  readonly parentUid: string | undefined;
  readonly status: 'open' | 'completed' | 'cancelled';
  readonly completedAt: Instant | undefined;
  readonly modifiedAt: Instant | undefined;
  /** Holds the due dates of the occurrences that an EXDATE or a cancelled override takes out. */
  readonly excluded: readonly LocalDate[];
}

const ONE_TODO = unmet('valid-calendar-object-resource', 'A calendar object holds one todo, with one UID.');
const STRAY_ALARM = unmet('valid-calendar-data', 'A VALARM must be inside its VTODO, and not beside it.');
const ONLY_OVERRIDES = unmet(
  'valid-calendar-object-resource',
  'The object has only occurrences with a RECURRENCE-ID. Send the repeating todo with them.',
);

function uidOf(component: Component): string {
  return unescapeText(firstOf(component, 'UID')?.value ?? '').trim();
}

function masterOf(calendar: Component): Result<Component, Unmet> {
  const parts = calendar.children.filter(({ name }) => name !== 'VTIMEZONE' && !name.startsWith('X-'));
  const other = parts.find(({ name }) => name !== 'VTODO');
  if (other?.name === 'VALARM') return err(STRAY_ALARM);
  if (other)
    return err(
      unmet('supported-calendar-component', `Strata keeps todos, and no ${other.name.slice(0, 40)}.`),
    );
  const [master, another] = parts.filter((part) => !firstOf(part, 'RECURRENCE-ID'));
  if (!master && parts.length > 0) return err(ONLY_OVERRIDES);
  if (!master || another || parts.some((part) => uidOf(part) !== uidOf(master))) return err(ONE_TODO);
  if (uidOf(master) === '' || uidOf(master).length > DAV_LIMITS.uidLength)
    return err(
      unmet(
        'valid-calendar-object-resource',
        `A todo needs a UID of up to ${DAV_LIMITS.uidLength} characters.`,
      ),
    );
  const unreadable = master.properties.find(
    (line) => ['DUE', 'DTSTART'].includes(line.name) && line.value !== '' && !readTime(line),
  );
  return unreadable
    ? err(unmet('valid-calendar-data', `${unreadable.name} is no date or time.`))
    : ok(master);
}

/** Reads an object, taking zoneless times in `timeZone`. It drops excess values and rules that can't run. */
export function readVtodo(text: string, timeZone: string): Result<Vtodo, Unmet> {
  return parseComponents(text).andThen(([calendar, another]) => {
    if (calendar?.name !== 'VCALENDAR' || another)
      return err(unmet('valid-calendar-data', 'The body is not one VCALENDAR.'));
    return masterOf(calendar).map((master) => toVtodo(calendar, master, timeZone));
  });
}

function toVtodo(calendar: Component, master: Component, timeZone: string): Vtodo {
  const zones = new CalendarZones(timeZone);
  for (const child of calendar.children) if (child.name === 'VTIMEZONE') zones.define(child);
  const read = readTodo({ ...master, children: [] }, zones);
  const settle = (todo: typeof read): Pick<Vtodo, 'title' | 'priority' | 'tags' | 'due' | 'recurrence'> =>
    new Settler({ now: 0, timeZone }, new Warnings()).settle({ ...todo, leftovers: [] }).content;
  const { title, priority, tags, due, recurrence: atDue } = settle(read);
  const mark = firstOf(master, 'X-STRATA-OCCURRENCE');
  const occurrence = mark && readTime(mark)?.date;
  // A rule is checked where its series stands, as a repeat may have been postponed beyond its UNTIL.
  const series =
    due && occurrence ? settle({ ...read, due: { ...due, date: occurrence } }).recurrence : atDue;
  const recurrence = series && {
    ...{ rule: series.rule, from: series.from, anchorDay: series.anchorDay, completions: series.completions },
    ...(occurrence && occurrence !== due?.date && { occurrence }),
  };
  const dateOf = due ? occurrenceNamer(master, due, zones) : (): undefined => undefined;
  const overrides = calendar.children
    .filter((child) => child.name === 'VTODO' && child !== master)
    .map((component): Override => {
      const { completed: isCompleted = false, completedAt } = readTodo(component, zones);
      const date = dateOf(firstOf(component, 'RECURRENCE-ID'));
      const end = due ? clockAt(firstOf(component, 'DUE'), due, zones) : undefined;
      const dueOn = end === undefined ? dateOf(firstOf(component, 'DTSTART')) : utcDate(end);
      const isMoved = !isCompleted && !isCancelled(component) && dueOn !== date;
      return { component, date, isCompleted, completedAt, movedTo: isMoved ? dueOn : undefined };
    });
  const excluded = [
    ...master.properties
      .filter(({ name }) => name === 'EXDATE')
      .flatMap((line) => line.value.split(',', DAV_LIMITS.calendarLines).map((value) => ({ ...line, value })))
      .slice(0, DAV_LIMITS.calendarLines)
      .map(dateOf),
    ...overrides.filter(({ component }) => isCancelled(component)).map(({ date }) => date),
  ].filter((date) => date !== undefined);
  return {
    ...{ calendar, master, overrides, excluded, zones, title, priority, tags, due, recurrence },
    uid: uidOf(master),
    parentUid: read.parentRef || undefined,
    notes: read.notes ?? '',
    status: isCancelled(master) ? 'cancelled' : read.completed ? 'completed' : 'open',
    completedAt: read.completedAt,
    modifiedAt: read.updatedAt,
  };
}

/** Gives a property's time on the clock of a due date's zone, as if that were UTC. */
export function clockAt(
  property: Property | undefined,
  { timeZone }: Due,
  zones: CalendarZones,
): number | undefined {
  const time = property && readTime(property);
  if (time?.time === undefined || timeZone === null) return time?.clock;
  return clockOf(wallClock(zones.instantOf(time), timeZone));
}

export function clockOf({ date, time }: Pick<Due, 'date' | 'time'>): number {
  return Date.parse(`${date}T${time ?? '00:00'}Z`);
}

/** RECURRENCE-ID and EXDATE name when an occurrence starts, which is as long before it is due as in the master. */
export function occurrenceNamer(
  master: Component,
  due: Due,
  zones: CalendarZones,
): (start: Property | undefined) => LocalDate | undefined {
  const lead = clockOf(due) - (clockAt(firstOf(master, 'DTSTART'), due, zones) ?? clockOf(due));
  return (property) => {
    const clock = (clockAt(property, due, zones) ?? NaN) + lead;
    return Number.isNaN(clock) ? undefined : utcDate(clock);
  };
}
