import { DAY_CODES, type Rule } from './rule.js';
import { type LocalDate, utcMidnight } from './wall-clock.js';

/** Repeats every few days, weeks, months or years. Weekdays aside, todo.txt and Taskwarrior know no more. */
export interface Period {
  readonly frequency: Rule['frequency'];
  readonly interval: number;
}

const MONDAY_TO_FRIDAY = 'MO,TU,WE,TH,FR';
export const WEEKDAYS_RULE = `FREQ=WEEKLY;BYDAY=${MONDAY_TO_FRIDAY}`;

export function ruleOfPeriod({ frequency, interval }: Period): string {
  return interval === 1 ? `FREQ=${frequency}` : `FREQ=${frequency};INTERVAL=${interval}`;
}

/**
 * Reduces a rule to a period, or gives undefined if it picks its days in another way. COUNT and UNTIL are
 * left to the caller. A rule that names only the `due` date's weekday, or its day and month, is a period too.
 */
export function periodOfRule({ frequency, parts }: Rule, due?: LocalDate): Period | 'weekdays' | undefined {
  const interval = Number(parts.get('INTERVAL') ?? 1);
  const named = ['BYDAY', 'BYMONTH', 'BYMONTHDAY', 'BYSETPOS']
    .flatMap((name) => (parts.has(name) ? `${name}=${parts.get(name) ?? ''}` : []))
    .join(';');
  if (named === '' || (due !== undefined && named === namesOf(due)[frequency]))
    return { frequency, interval };
  return named === `BYDAY=${MONDAY_TO_FRIDAY}` && interval === 1 ? 'weekdays' : undefined;
}

/** A day after the 28th is left out: a rule that names it skips a short month, and a period does not. */
function namesOf(due: LocalDate): Partial<Record<Rule['frequency'], string>> {
  const date = new Date(utcMidnight(due));
  const weekly = { WEEKLY: `BYDAY=${DAY_CODES[date.getUTCDay()] ?? ''}` };
  const day = `BYMONTHDAY=${date.getUTCDate()}`;
  return date.getUTCDate() > 28
    ? weekly
    : { ...weekly, MONTHLY: day, YEARLY: `BYMONTH=${date.getUTCMonth() + 1};${day}` };
}
