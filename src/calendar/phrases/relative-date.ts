import type { LocalDate } from '../wall-clock.js';
import { addDays, addMonths, weekdayNamed, weekdayOf } from './calendar.js';

const DAYS_AWAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tod', 0],
  ['tomorrow', 1],
  ['tom', 1],
]);

/** Reads the commonest English date phrases, and those to which Todoist gives a meaning of its own. */
export function parseRelativeDate(phrase: string, today: LocalDate): LocalDate | undefined {
  const days = DAYS_AWAY.get(phrase);
  if (days !== undefined) return addDays(today, days);

  const weekday = weekdayNamed(phrase.replace(/^(?:this|on) /, ''));
  if (weekday !== undefined) return addDays(today, (weekday - weekdayOf(today) + 7) % 7);

  const nextWeek = phrase === 'next week' ? 1 : weekdayNamed(/^next (\w+)$/.exec(phrase)?.[1] ?? '');
  if (nextWeek !== undefined) return addDays(today, 7 - fromMonday(weekdayOf(today)) + fromMonday(nextWeek));

  if (phrase === 'end of month')
    return addMonths(`${today.slice(0, 4)}-01-31`, Number(today.slice(5, 7)) - 1);
  const period = /^(?:in |\+ ?)(.+)$/.exec(phrase)?.[1];
  return period === undefined ? undefined : addPeriod(today, period);
}

/** Gives the last day of a period such as `3 weeks` that begins on `start`. */
export function endOfPeriod(start: LocalDate, period: string): LocalDate | undefined {
  const after = addPeriod(start, period);
  return after && addDays(after, -1);
}

/** Adds a period such as `3 weeks` or `a month`. */
function addPeriod(date: LocalDate, period: string): LocalDate | undefined {
  const [, amount, unit] = /^(\d{1,5}|a) (day|week|month|year)s?$/.exec(period) ?? [];
  if (unit === undefined) return undefined;
  const count = amount === 'a' ? 1 : Number(amount);
  if (unit === 'day' || unit === 'week') return addDays(date, unit === 'week' ? 7 * count : count);
  return addMonths(date, unit === 'year' ? 12 * count : count);
}

function fromMonday(weekday: number): number {
  return (weekday + 6) % 7;
}
