import type { DueInput, TodoFragment } from '../generated.js';

const DAY_MS = 86_400_000;

export type Due = NonNullable<TodoFragment['due']>;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** As `YYYY-MM-DD HH:MM`. */
function clockIn(timeZone: string, instant: number): string {
  const clock =
    clocks.get(timeZone) ??
    new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  clocks.set(timeZone, clock);
  return clock.format(instant);
}

/** The server goes by the account's zone, so the app does too. */
export function dayIn(timeZone: string, instant = Date.now()): string {
  return clockIn(timeZone, instant).slice(0, 10);
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

/** The first such day after this one. Sunday is 0. */
export function nextWeekday(date: string, weekday: number): string {
  return addDays(date, ((weekday - new Date(date).getUTCDay() + 6) % 7) + 1);
}

export function dayOf({ date, at }: Due, userZone: string): string {
  return at === null ? date : dayIn(userZone, Date.parse(at));
}

export function isOverdue(due: Due, userZone: string, now: number): boolean {
  return due.at === null ? due.date < dayIn(userZone, now) : Date.parse(due.at) < now;
}

/** What the server will make of it, but for the hour in which the clocks change. */
export function guessDue({ date, time, timeZone }: DueInput, userZone: string): Due {
  const [zone, asUtc] = [timeZone ?? userZone, Date.parse(`${date}T${time ?? ''}Z`)];
  if (Number.isNaN(asUtc) || !time) return { __typename: 'Due', date, time: null, timeZone: null, at: null };
  const at = new Date(2 * asUtc - Date.parse(`${clockIn(zone, asUtc).replace(' ', 'T')}Z`)).toJSON();
  return { __typename: 'Due', date, time, timeZone: zone, at };
}

export function describeDate(date: string, today: string): string {
  const nearby = ['Yesterday', 'Today', 'Tomorrow'][(Date.parse(date) - Date.parse(today)) / DAY_MS + 1];
  const year = date.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric';
  return (
    nearby ??
    new Date(date).toLocaleDateString(undefined, {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      year,
      timeZone: 'UTC',
    })
  );
}

/** On the user's own clock. */
export function describeDue(due: Due, userZone: string): string {
  const time = due.at && clockIn(userZone, Date.parse(due.at)).slice(11);
  const there = time !== due.time && `(${due.time ?? ''} ${due.timeZone ?? ''})`;
  return [describeDate(dayOf(due, userZone), dayIn(userZone)), time, there].filter(Boolean).join(' ');
}
