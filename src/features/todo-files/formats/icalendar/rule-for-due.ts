import { dateOfDay, dayNumber } from '../../../../calendar/day-numbers.js';
import { fitsRule } from '../../../../calendar/occurrences.js';
import { DAY_CODES, parseRule, ruleText } from '../../../../calendar/rule.js';
import { LAST_DATE, type LocalDate } from '../../../../calendar/wall-clock.js';

/**
 * By RFC 5545 a rule names the days on which a todo starts, and Strata's names those on which it is due. This gives
 * the rule for the due dates, or undefined if there is none. One that fits the due date already is taken to mean
 * that, as task apps write it so.
 */
export function ruleForDue(text: string, start: LocalDate, due: LocalDate): string | undefined {
  const rule = start === due ? undefined : parseRule(text).unwrapOr(undefined);
  if (!rule || fitsRule(rule, due) || !fitsRule(rule, start)) return text;
  const days = rule.parts.get('BYDAY');
  if (rule.frequency !== 'WEEKLY' || !days || rule.parts.has('BYMONTH') || rule.parts.has('BYSETPOS'))
    return undefined;

  const lead = dayNumber(due) - dayNumber(start);
  const later = (day: string): string | undefined => DAY_CODES.at((DAY_CODES.indexOf(day) + lead) % 7);
  const parts = new Map(rule.parts).set('BYDAY', days.split(',').map(later).join());
  if (parts.has('INTERVAL') && days.includes(','))
    parts.set('WKST', later(parts.get('WKST') ?? 'MO') ?? 'MO');
  if (rule.until) {
    const until = dateOfDay(Math.min(dayNumber(rule.until.date) + lead, dayNumber(LAST_DATE)));
    parts.set('UNTIL', until.replaceAll('-', '') + (parts.get('UNTIL') ?? '').slice(8));
  }
  return ruleText(parts);
}
