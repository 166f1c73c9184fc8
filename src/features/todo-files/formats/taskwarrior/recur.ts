import type { Rule } from '../../../../calendar/rule.js';
import { periodOfRule, ruleOfPeriod, WEEKDAYS_RULE } from '../../../../calendar/simple-rule.js';
import type { LocalDate } from '../../../../calendar/wall-clock.js';

/** A bare `m` is a month to Taskwarrior's recurrence. Its minutes are `min`. */
const UNITS: readonly (readonly [spelling: RegExp, frequency: Rule['frequency'], interval: number])[] = [
  [/^(?:d|days?|daily)$/, 'DAILY', 1],
  [/^(?:w|wks?|weeks?|weekly|sennight)$/, 'WEEKLY', 1],
  [/^(?:biweekly|fortnight)$/, 'WEEKLY', 2],
  [/^(?:m|mos?|mths?|mnths|months?|monthly)$/, 'MONTHLY', 1],
  [/^bimonthly$/, 'MONTHLY', 2],
  [/^(?:q|qtrs?|qrtrs?|quarters?|quarterly)$/, 'MONTHLY', 3],
  [/^semiannual$/, 'MONTHLY', 6],
  [/^(?:y|yrs?|years?|yearly|annual)$/, 'YEARLY', 1],
  [/^(?:biannual|biyearly)$/, 'YEARLY', 2],
];

/** Gives the rule for a `recur` such as `weekly`, `2w` or `P1M`, or undefined if it is not in whole days. */
export function ruleOfRecur(recur: string): string | undefined {
  const text = recur.trim().toLowerCase();
  if (text === 'weekdays') return WEEKDAYS_RULE;
  const [, count = '1', unit = ''] = /^(?:p?([1-9]\d{0,5}) ?)?([a-z]{1,12})$/.exec(text) ?? [];
  const [, frequency, interval = 1] = UNITS.find(([spelling]) => spelling.test(unit)) ?? [];
  return frequency && ruleOfPeriod({ frequency, interval: interval * Number(count) });
}

export function recurOfRule(rule: Rule, due?: LocalDate): string | undefined {
  const period = periodOfRule(rule, due);
  if (period === undefined || period === 'weekdays') return period;
  const { frequency, interval } = period;
  if (interval === 1) return frequency.toLowerCase();
  // Taskwarrior counts months on the calendar, but would take `2y` for 730 days.
  const spellings = {
    DAILY: `${interval}days`,
    WEEKLY: `${interval}weeks`,
    MONTHLY: `P${interval}M`,
    YEARLY: `P${interval * 12}M`,
  };
  return spellings[frequency];
}
