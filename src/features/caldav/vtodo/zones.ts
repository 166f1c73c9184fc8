import { LRUCache } from 'lru-cache';
import type { Due } from '../../../calendar/due.js';
import { utcMidnight } from '../../../calendar/wall-clock.js';
import { type Component, firstOf } from '../../../icalendar/components.js';
import { writeZone } from '../../../icalendar/write-zone.js';
import { parseOwn } from './document.js';

/** A repeat needs the changes of the clock that lie ahead, and a client has the zone's name for later ones. */
const YEARS_AHEAD = 3;

const made = new LRUCache<string, Component>({ max: 500 });

/** Adds a VTIMEZONE for the due date, if that needs one which the calendar lacks. */
export function withZone(calendar: Component, due: Due | null): Component {
  if (due?.time == null || due.timeZone === 'UTC') return calendar;
  if (calendar.children.some((child) => firstOf(child, 'TZID')?.value === due.timeZone)) return calendar;
  const year = due.date.slice(0, 4);
  const key = `${due.timeZone} ${year}`;
  const from = utcMidnight(`${year}-01-01`);
  const zone =
    made.get(key) ?? parseOwn([...writeZone(due.timeZone, from, from, from, YEARS_AHEAD)].join(''));
  made.set(key, zone);
  return { ...calendar, children: [zone, ...calendar.children] };
}
