import { RRuleTemporal } from 'rrule-temporal';
import { Temporal } from 'temporal-polyfill';
import type { Rule } from './rule.js';
import { parseLocalDate, utcMidnight, type LocalDate } from './wall-clock.js';

/** How many periods to search. The rarest day, a 29 February on a given weekday, is at most 40 years off. */
const SEARCH_PERIODS = { DAILY: 15_000, WEEKLY: 2200, MONTHLY: 500, YEARLY: 100 } as const;

/**
 * The first date after `start` that fits the rule, without regard to COUNT and UNTIL. It works on dates
 * alone: given a zone, rrule-temporal drops a day whose time daylight saving skips.
 *
 * A monthly or yearly rule that names no day falls on `anchorDay`, or on the last day of a shorter month.
 */
export function dateAfter(rule: Rule, start: LocalDate, anchorDay: number): LocalDate | undefined {
  const { frequency, parts } = rule;
  const followsAnchor =
    ['MONTHLY', 'YEARLY'].includes(frequency) && !parts.has('BYDAY') && !parts.has('BYMONTHDAY');
  if (!followsAnchor) return search(rule, start);
  // The first of a month is never skipped, so it finds the month. The day is put in afterwards.
  const first = search(rule, `${start.slice(0, 8)}01`);
  return first && Temporal.PlainDate.from(first).with({ day: anchorDay }).toString();
}

function search({ frequency, parts }: Rule, start: LocalDate): LocalDate | undefined {
  const pattern = [...parts]
    .filter(([name]) => name !== 'COUNT' && name !== 'UNTIL')
    .map((part) => part.join('='));
  try {
    const next = new RRuleTemporal({
      rruleString: `DTSTART:${start.replaceAll('-', '')}T000000Z\nRRULE:${pattern.join(';')}`,
      maxIterations: SEARCH_PERIODS[frequency],
    }).next(new Date(utcMidnight(start)));
    return next ? parseLocalDate(next.toPlainDate().toString()) : undefined;
  } catch {
    // The search ran out, or left the calendar.
    return undefined;
  }
}
