import { type Component, firstOf } from '../../../icalendar/components.js';
import { parameterOf, type Property, unescapeText } from '../../../icalendar/content-lines.js';
import { readDuration, readTime } from '../../../icalendar/read-time.js';
import { foldCase } from '../../../platform/text/text.js';
import type { Instant } from '../../../platform/time/clock.js';
import { isAlarm } from './alarms.js';
import { componentOf } from './document.js';
import { readVtodo, type Vtodo } from './vtodo.js';

export interface TimeRange {
  readonly start: Instant;
  readonly end: Instant;
}

export interface TextMatch {
  readonly text: string;
  readonly isNegated: boolean;
  readonly ignoresCase: boolean;
}

/** A filter of RFC 4791 tests the components, properties or parameters that have one name. */
export interface Filter {
  readonly of: 'comp' | 'prop' | 'param';
  readonly name: string;
  readonly isAbsent: boolean;
  readonly range?: TimeRange;
  readonly match?: TextMatch;
  readonly inner: readonly Filter[];
}

/** Tells whether every todo passes, so that none has to be looked at. */
export function passesAll({ of, name, isAbsent, range, inner }: Filter, level = 0): boolean {
  const isOpen = of === 'comp' && name === ['VCALENDAR', 'VTODO'][level] && !isAbsent && !range;
  return isOpen && inner.every((filter) => passesAll(filter, level + 1));
}

export function passes(filter: Filter, text: string, timeZone: string): boolean {
  return readVtodo(text, timeZone)
    .map((vtodo) => inComponent(filter, componentOf('', [], [vtodo.calendar]), vtodo))
    .unwrapOr(false);
}

function some<Item>({ isAbsent }: Filter, items: readonly Item[], fits: (item: Item) => boolean): boolean {
  return isAbsent ? items.length === 0 : items.some(fits);
}

function inComponent(filter: Filter, parent: Component, vtodo: Vtodo): boolean {
  const { name, range, inner } = filter;
  if (filter.of === 'comp') {
    return some(
      filter,
      parent.children.filter((child) => child.name === name),
      (child) =>
        (!range || overlaps(child, range, vtodo)) && inner.every((each) => inComponent(each, child, vtodo)),
    );
  }
  return some(
    filter,
    parent.properties.filter((property) => property.name === name),
    (property) =>
      (!range || isWithin(instantIn(property, vtodo), range)) &&
      hasText(filter, unescapeText(property.value)) &&
      inner.every((each) =>
        some(each, [parameterOf(property, each.name.toLowerCase()) ?? []].flat(), (value) =>
          hasText(each, value),
        ),
      ),
  );
}

function hasText({ match }: Filter, value: string): boolean {
  if (!match) return true;
  return (
    (match.ignoresCase ? foldCase(value).includes(foldCase(match.text)) : value.includes(match.text)) !==
    match.isNegated
  );
}

function instantIn(property: Property | undefined, { zones }: Vtodo): Instant | undefined {
  const time = property && readTime(property);
  return time && zones.instantOf(time);
}

function isWithin(at: Instant | undefined, { start, end }: TimeRange): boolean {
  return at !== undefined && start <= at && at < end;
}

/** Follows section 9.9 of RFC 4791. A repeat counts as endless and gapless, so a range may find too many. */
function overlaps(component: Component, range: TimeRange, vtodo: Vtodo): boolean {
  const { start, end } = range;
  const [begins, completed, created] = ['DTSTART', 'COMPLETED', 'CREATED'].map((name) =>
    instantIn(firstOf(component, name), vtodo),
  );
  const length = readDuration(firstOf(component, 'DURATION')?.value ?? '');
  const due =
    instantIn(firstOf(component, 'DUE'), vtodo) ??
    (begins !== undefined && length !== undefined ? begins + length : undefined);
  if (isAlarm(component)) return isWithin(ringsAt(component, vtodo), range) || vtodo.recurrence !== null;
  if (firstOf(component, 'RRULE')) return end > (begins ?? due ?? -Infinity);
  if (begins !== undefined && due !== undefined)
    return (start < due || start <= begins) && (end > begins || end >= due);
  if (begins !== undefined) return isWithin(begins, range);
  if (due !== undefined) return start < due && end >= due;
  if (completed === undefined) return end > (created ?? -Infinity);
  return (
    start <= Math.max(completed, created ?? completed) && end >= Math.min(completed, created ?? completed)
  );
}

function ringsAt(alarm: Component, vtodo: Vtodo): Instant | undefined {
  const trigger = firstOf(alarm, 'TRIGGER');
  const offset = trigger && readDuration(trigger.value);
  if (!trigger || offset === undefined) return instantIn(trigger, vtodo);
  const start = /^end$/i.test(parameterOf(trigger, 'related') ?? '')
    ? undefined
    : firstOf(vtodo.master, 'DTSTART');
  return (instantIn(start ?? firstOf(vtodo.master, 'DUE'), vtodo) ?? NaN) + offset;
}
