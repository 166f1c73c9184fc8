import { hash } from 'node:crypto';
import { dayNumber } from '../../../calendar/day-numbers.js';
import { occurrenceOf } from '../../../calendar/recurrence.js';
import { postponed } from '../../../calendar/series.js';
import { compactTimestamp } from '../../../calendar/timestamps.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import { escapeText, parameterOf, type Property } from '../../../icalendar/content-lines.js';
import { type CalendarField, fieldLines } from '../../../icalendar/field-lines.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { scheduleOf, type Todo } from '../../todos/index.js';
import { alarmsFor, isAlarm, type KeptAlarm } from './alarms.js';
import { differences } from './differences.js';
import { componentOf, propertiesFrom, replaced, writeComponent } from './document.js';
import { isPostponedByOverride, withoutSpentDates } from './exceptions.js';
import { startFor } from './start.js';
import { type Override, readVtodo, type Vtodo } from './vtodo.js';
import { withZone } from './zones.js';

/** Keeps what a client sent in the last PUT of a todo. */
export interface Original {
  readonly text: string;
  readonly by: UserId;
  /** Holds each person's alarms from their own last PUT. */
  readonly alarms: Readonly<Partial<Record<UserId, readonly KeptAlarm[]>>>;
  /** That PUT left the repeat at this date, so its completed overrides and EXDATEs before it have been counted. */
  readonly reached?: LocalDate;
  /** That PUT moved a subtask from this date, and left it at this version. */
  readonly moved?: { readonly from: LocalDate; readonly version: number };
  /** While the todo and its viewer are in this state, the text is served as it is, and need not be read. */
  readonly holdsIn?: string;
}

export interface Served {
  readonly todo: Todo;
  readonly uid: string;
  readonly parentUid: string | undefined;
  readonly original: Original | undefined;
}

const named =
  (...names: string[]) =>
  ({ name }: Property): boolean =>
    names.includes(name);

/** Matches the properties that a change to each field outdates. */
const PROPERTIES_OF: Record<CalendarField, (property: Property) => boolean> = {
  stamp: named('DTSTAMP', 'LAST-MODIFIED'),
  title: named('SUMMARY'),
  notes: named('DESCRIPTION', 'X-ALT-DESC'),
  priority: named('PRIORITY'),
  tags: named('CATEGORIES'),
  parent: (property) =>
    property.name === 'RELATED-TO' && /^parent$/i.test(parameterOf(property, 'reltype') ?? 'parent'),
  due: named('DUE', 'DTSTART', 'DURATION'),
  recurrence: named('RRULE', 'X-STRATA-REPEAT-FROM', 'X-STRATA-ANCHOR-DAY'),
  status: named('STATUS', 'COMPLETED', 'PERCENT-COMPLETE'),
};

const isOfPostponing = named('X-STRATA-OCCURRENCE', 'X-STRATA-ANCHOR-DAY');

const HEAD = propertiesFrom(['VERSION:2.0', 'PRODID:-//Strata//Todos//EN']);

function stateOf({ todo, parentUid }: Served, { id, timeZone }: Actor): string {
  return hash(
    'sha256',
    JSON.stringify([todo.version, todo.updatedAt, parentUid, id, timeZone]),
    'base64url',
  ).slice(0, 22);
}

/** Gives what later requests need to know of how a PUT has changed a todo's date. */
export function traceOf(before: Todo | undefined, todo: Todo): Pick<Original, 'reached' | 'moved'> {
  const from = before?.due?.date;
  if (todo.recurrence) return { reached: todo.due?.date };
  return todo.parentId && from && from !== todo.due?.date ? { moved: { from, version: todo.version } } : {};
}

/** Sets `holdsIn` if the writer would now be served the very text that they sent. */
export function sealed(served: Served & { readonly original: Original }, writer: Actor): Original {
  const { original } = served;
  return serve(served, writer) === original.text
    ? { ...original, holdsIn: stateOf(served, writer) }
    : original;
}

/** Writes a todo for one viewer: the text that a client last sent, changed only where it is outdated. */
export function serve(served: Served, viewer: Actor): string {
  const { uid, parentUid, original } = served;
  if (original?.holdsIn !== undefined && original.holdsIn === stateOf(served, viewer)) return original.text;
  const sent = original && readVtodo(original.text, viewer.timeZone).unwrapOr(undefined);
  const schedule = scheduleOf(served.todo);
  const isByOverride = schedule && sent && isPostponedByOverride(sent, served.todo);
  // While an override tells of the postponing, the master stays at the occurrence.
  const todo = isByOverride
    ? { ...served.todo, ...postponed(schedule, occurrenceOf(schedule)) }
    : served.todo;
  const lines = fieldLines({ ...todo, parentId: parentUid ?? null });
  const withAlarms = (master: Component, zones: CalendarZones): Component => ({
    ...master,
    children: [
      ...master.children.filter((child) => !isAlarm(child)),
      ...alarmsFor(todo, viewer.id, original?.alarms[viewer.id] ?? [], master, zones),
    ],
  });
  if (!sent) {
    const all = [
      `UID:${escapeText(uid)}`,
      `CREATED:${compactTimestamp(todo.createdAt)}`,
      ...Object.values(lines).flat(),
    ];
    const master = withAlarms(componentOf('VTODO', propertiesFrom(all)), new CalendarZones(viewer.timeZone));
    return writeComponent(withZone(componentOf('VCALENDAR', HEAD, [master]), todo.due));
  }

  const stale = outdated(sent, todo, parentUid);
  const fresh = (field: CalendarField): Property[] =>
    field === 'due'
      ? [...propertiesFrom(lines.due.slice(0, 1)), ...startFor(todo, sent)]
      : propertiesFrom(lines[field]).filter(
          ({ name }) => name !== 'EXDATE' && name !== 'X-STRATA-OCCURRENCE',
        );
  const patched = stale.reduce(
    (part, field) => replaced(part, PROPERTIES_OF[field], fresh(field)),
    withoutSpentDates(sent, todo, original.reached),
  );
  const occurrence = todo.recurrence?.occurrence;
  const isMarked = sent.recurrence?.occurrence === occurrence && !(occurrence && stale.includes('due'));
  const master = withAlarms(
    isMarked
      ? patched
      : replaced(patched, isOfPostponing, propertiesFrom(lines.recurrence).filter(isOfPostponing)),
    sent.zones,
  );
  const around = (part: Component): Component => ({
    ...replaced(sent.calendar, named('METHOD'), []),
    children: [
      ...sent.calendar.children.filter(({ name }) => name !== 'VTODO'),
      part,
      ...overridesAhead(sent, todo, original, viewer.id, isByOverride === true),
    ],
  });
  if (writeComponent(around(master)) === writeComponent(sent.calendar)) return original.text;
  const calendar = around(replaced(master, PROPERTIES_OF.stamp, fresh('stamp')));
  return writeComponent(stale.includes('due') ? withZone(calendar, todo.due) : calendar);
}

function outdated(sent: Vtodo, todo: Todo, parentUid: string | undefined): CalendarField[] {
  const stale = new Set<CalendarField>(differences(sent, todo));
  if (sent.parentUid !== parentUid) stale.add('parent');
  if ((sent.status === 'open') !== (todo.completedAt === null)) stale.add('status');
  // A rule needs a start.
  if (stale.has('recurrence') && todo.recurrence && !firstOf(sent.master, 'DTSTART')) stale.add('due');
  // A rule that was written for the start's weekday holds only while the due date keeps its own.
  const isForStart =
    sent.recurrence && !firstOf(sent.master, 'RRULE')?.value.toUpperCase().includes(sent.recurrence.rule);
  if (isForStart && sent.due && todo.due && (dayNumber(todo.due.date) - dayNumber(sent.due.date)) % 7 !== 0)
    stale.add('recurrence');
  return [...stale];
}

/** Drops the overrides that a rule run by Strata has moved past. Only their writer gets their alarms. */
function overridesAhead(
  { overrides, recurrence, due: sentDue }: Vtodo,
  todo: Todo,
  { by, reached = '' }: Original,
  viewer: UserId,
  isByOverride: boolean,
): Component[] {
  const isPast = ({ date, isCompleted, movedTo = '' }: Override): boolean => {
    if (!recurrence || !sentDue || date === undefined) return false;
    if (!todo.recurrence || !todo.due) return true;
    const { occurrence, formerDates = [] } = todo.recurrence;
    if (isCompleted && date < reached) return true;
    // The current occurrence has been moved since, and the master says where to.
    const isOutdated = occurrence
      ? date === occurrence || formerDates.includes(date)
      : date === todo.due.date && formerDates.includes(movedTo);
    if (isOutdated && !isByOverride) return true;
    return date < todo.due.date || (isCompleted && (date === todo.due.date || date === sentDue.date));
  };
  return overrides
    .filter((override) => !isPast(override))
    .map(({ component }) => ({
      ...component,
      children: component.children.filter((child) => by === viewer || !isAlarm(child)),
    }));
}
