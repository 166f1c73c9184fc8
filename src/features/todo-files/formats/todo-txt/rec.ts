import type { RecurrenceInput } from '../../../../calendar/recurrence.js';
import { parseRule, type Rule } from '../../../../calendar/rule.js';
import { periodOfRule, ruleOfPeriod, WEEKDAYS_RULE } from '../../../../calendar/simple-rule.js';
import type { LocalDate } from '../../../../calendar/wall-clock.js';

const FREQUENCIES = new Map<string, Rule['frequency']>([
  ['d', 'DAILY'],
  ['w', 'WEEKLY'],
  ['m', 'MONTHLY'],
  ['y', 'YEARLY'],
]);

/** `rec:2w` counts from completion and `rec:+2w` from the due date. `b` is for business days. */
export function readRec(value: string): RecurrenceInput | undefined {
  const [, strict, count = '1', unit = ''] = /^(\+)?([1-9]\d{0,3})?([a-z])$/.exec(value.toLowerCase()) ?? [];
  const from = strict ? 'DUE_DATE' : 'COMPLETION';
  if (unit === 'b') return count === '1' ? { rule: WEEKDAYS_RULE, from } : undefined;
  const frequency = FREQUENCIES.get(unit);
  return frequency && { rule: ruleOfPeriod({ frequency, interval: Number(count) }), from };
}

/** Writes a `rec:` value, or gives undefined for a rule that it can't express, such as one that ends. */
export function writeRec({ rule: text, from }: RecurrenceInput, due?: LocalDate): string | undefined {
  const rule = parseRule(text).unwrapOr(undefined);
  const period =
    rule && rule.count === undefined && !rule.until
      ? periodOfRule(rule, from === 'COMPLETION' ? undefined : due)
      : undefined;
  if (period === undefined) return undefined;
  const length =
    period === 'weekdays' ? '1b' : `${period.interval}${period.frequency.charAt(0).toLowerCase()}`;
  return from === 'COMPLETION' ? length : `+${length}`;
}
