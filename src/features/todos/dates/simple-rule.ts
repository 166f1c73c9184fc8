import type { Rule } from './rule.js';

/** Every so many days, weeks, months or years: all that todo.txt and Taskwarrior can say, but for weekdays. */
export interface Period {
  readonly frequency: Rule['frequency'];
  readonly interval: number;
}

const MONDAY_TO_FRIDAY = 'MO,TU,WE,TH,FR';
export const WEEKDAYS_RULE = `FREQ=WEEKLY;BYDAY=${MONDAY_TO_FRIDAY}`;

export function ruleOfPeriod({ frequency, interval }: Period): string {
  return interval === 1 ? `FREQ=${frequency}` : `FREQ=${frequency};INTERVAL=${interval}`;
}

/** Undefined if the rule picks its days in some other way. Its COUNT and UNTIL are left to the caller. */
export function periodOfRule({ frequency, parts }: Rule): Period | 'weekdays' | undefined {
  if (['BYMONTHDAY', 'BYMONTH', 'BYSETPOS'].some((name) => parts.has(name))) return undefined;
  const interval = Number(parts.get('INTERVAL') ?? 1);
  const days = parts.get('BYDAY');
  if (days === undefined) return { frequency, interval };
  return days === MONDAY_TO_FRIDAY && interval === 1 ? 'weekdays' : undefined;
}
