import { CalendarZones } from '../../../../icalendar/calendar-zones.js';
import {
  type Component,
  componentsOf,
  firstOf,
  isCancelled,
  nameIn,
} from '../../../../icalendar/components.js';
import { unescapeText } from '../../../../icalendar/content-lines.js';
import { excerpt, failure, PAUSE, untilFailure } from '../../../../platform/text/reading.js';
import { formatCount } from '../../../../platform/text/validation.js';
import type { Format, Reading, Setting } from '../../format.js';
import { countsFromMorning } from './alarms.js';
import { outlineOfOverride, withExceptions } from './read-exceptions.js';
import { readTodo } from './read-todo.js';
import { writeCalendar } from './write-calendar.js';

const MAX_KINDS_SKIPPED = 20;

export const icalendarFormat: Format = {
  read: (text, setting) => untilFailure(read(text, setting)),
  write: writeCalendar,
};

/** A heading may stand above the calendar. After a quote, though, it would be a cell of a CSV file. */
export function looksLikeIcalendar(text: string): boolean {
  return /^(?:[^"]*[\r\n])?BEGIN:V(?:CALENDAR|TODO)[ \t]*(?:[\r\n]|$)/i.test(text.trimStart().slice(0, 500));
}

/** A time zone may be defined after the todos that use it, so the file is gone through twice. */
function* read(text: string, { now, timeZone }: Setting): Generator<Reading> {
  const zones = new CalendarZones(timeZone);
  const overrides = new Map<string | undefined, Component[]>();
  yield* survey(text, zones, overrides);
  let fromMorning = false;
  let calendarName: string | undefined;
  for (const item of componentsOf(text)) {
    if (item.kind === 'property') {
      if (item.name === 'BEGIN') calendarName = undefined;
      if (item.name === 'PRODID') fromMorning = countsFromMorning(item.value);
      if (item.name === 'X-WR-CALNAME')
        calendarName = unescapeText(item.value.slice(0, 10_000)).trim() || undefined;
    } else if (item.kind !== 'component') {
      yield item;
    } else if (item.name === 'VTODO') {
      if (isCancelled(item)) {
        yield { kind: 'deleted' };
        continue;
      }
      const todo = readTodo(item, zones, calendarName, fromMorning);
      const own = overrides.get(uidOf(item)) ?? [];
      // A file may repeat a UID, and its overrides count once.
      if (todo.recurrence) overrides.delete(uidOf(item));
      yield { kind: 'todo', todo: withExceptions(todo, item, own, zones, now) };
    }
  }
}

function uidOf(component: Component): string | undefined {
  return firstOf(component, 'UID')?.value.trim();
}

function* survey(
  text: string,
  zones: CalendarZones,
  overrides: Map<string | undefined, Component[]>,
): Generator<Reading> {
  const skipped = new Map<string, { line: number; count: number }>();
  const skip = (what: string, line: number): void => {
    const key = skipped.has(what) || skipped.size < MAX_KINDS_SKIPPED ? what : 'other components';
    skipped.set(key, { line: skipped.get(key)?.line ?? line, count: (skipped.get(key)?.count ?? 0) + 1 });
  };
  let todos = 0;
  let isCalendar = false;
  let openLine: number | undefined;
  for (const item of componentsOf(text)) {
    if (item.kind === 'property') {
      const isCalendarEnd = item.name === 'END' && nameIn(item) === 'VCALENDAR';
      if (item.name === 'BEGIN' || isCalendarEnd) openLine = isCalendarEnd ? undefined : item.line;
      else if (item.name === '' ? item.value.trim() !== '' : openLine === undefined)
        skip('stray lines', item.line);
      isCalendar ||= item.name === 'BEGIN';
    } else if (item.kind !== 'component') {
      yield item;
    } else if (item.name === 'VTODO') {
      isCalendar = true;
      if (!isCancelled(item)) todos += 1;
      if (uidOf(item) && firstOf(item, 'RECURRENCE-ID')) {
        const own = overrides.get(uidOf(item)) ?? [];
        own.push(outlineOfOverride(item));
        overrides.set(uidOf(item), own);
      }
    } else if (item.name === 'VTIMEZONE') {
      zones.define(item);
      yield PAUSE;
    } else {
      skip(`${excerpt(item.name)} components`, item.line);
    }
  }
  if (!isCalendar) yield failure('This is not an iCalendar file: it has no BEGIN:VCALENDAR line.');
  yield { kind: 'size', todos };
  for (const [what, { line, count }] of skipped) {
    yield {
      kind: 'warning',
      line,
      message: `Left out ${what}, which are not todos: ${formatCount(count)} in all.`,
    };
  }
  if (openLine !== undefined) {
    yield {
      kind: 'warning',
      line: openLine,
      message: 'The calendar has no END. The file may have been cut short.',
    };
  }
}
