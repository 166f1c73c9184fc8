import { hash } from 'node:crypto';
import { dayNumber } from '../../../calendar/day-numbers.js';
import { compactTimestamp } from '../../../calendar/timestamps.js';
import { CalendarZones } from '../../../icalendar/calendar-zones.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import { escapeText, parameterOf, type Property } from '../../../icalendar/content-lines.js';
import { type CalendarField, fieldLines } from '../../../icalendar/field-lines.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Todo } from '../../todos/index.js';
import { alarmsFor, isAlarm, type KeptAlarm } from './alarms.js';
import { differences } from './differences.js';
import { componentOf, propertiesFrom, replaced, writeComponent } from './document.js';
import { startFor } from './start.js';
import { type Override, readVtodo, type Vtodo } from './vtodo.js';
import { withZone } from './zones.js';

/** Keeps what a client sent in the last PUT of a todo. */
export interface Original {
  readonly text: string;
  readonly by: UserId;
  /** Holds each person's alarms from their own last PUT. */
  readonly alarms: Readonly<Partial<Record<UserId, readonly KeptAlarm[]>>>;
  /** Holds the `mark` of that PUT's `Progress`, by which a repeated PUT is recognised. */
  readonly mark: string;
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

const HEAD = propertiesFrom(['VERSION:2.0', 'PRODID:-//Strata//Todos//EN']);

function stateOf({ todo, parentUid }: Served, { id, timeZone }: Actor): string {
  return hash(
    'sha256',
    JSON.stringify([todo.version, todo.updatedAt, parentUid, id, timeZone]),
    'base64url',
  ).slice(0, 22);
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
  const { todo, uid, parentUid, original } = served;
  if (original?.holdsIn !== undefined && original.holdsIn === stateOf(served, viewer)) return original.text;
  const lines = fieldLines({ ...todo, parentId: parentUid ?? null });
  const sent = original && readVtodo(original.text, viewer.timeZone).unwrapOr(undefined);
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
      : propertiesFrom(lines[field]);
  const master = withAlarms(
    stale.reduce((part, field) => replaced(part, PROPERTIES_OF[field], fresh(field)), sent.master),
    sent.zones,
  );
  const around = (part: Component): Component => ({
    ...replaced(sent.calendar, named('METHOD'), []),
    children: [
      ...sent.calendar.children.filter(({ name }) => name !== 'VTODO'),
      part,
      ...overridesAhead(sent, todo, original.by === viewer.id),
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
  isWriter: boolean,
): Component[] {
  const isPast = ({ date, isCompleted }: Override): boolean => {
    if (!recurrence || !sentDue || date === undefined) return false;
    if (!todo.recurrence || !todo.due) return true;
    return date < todo.due.date || (isCompleted && (date === todo.due.date || date === sentDue.date));
  };
  return overrides
    .filter((override) => !isPast(override))
    .map(({ component }) => ({
      ...component,
      children: component.children.filter((child) => isWriter || !isAlarm(child)),
    }));
}
