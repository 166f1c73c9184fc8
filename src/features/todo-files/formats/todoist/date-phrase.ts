import type { Due } from '../../../../calendar/due.js';
import type { Recurrence } from '../../../../calendar/recurrence.js';
import { DAY_CODES, parseRule, type Rule } from '../../../../calendar/rule.js';
import { MONTHS, WEEKDAYS } from '../../../../calendar/phrases/calendar.js';
import { firstFitting, parsePattern, UNITS } from '../../../../calendar/phrases/repeat-pattern.js';
import { periodOfRule } from '../../../../calendar/simple-rule.js';

export function datePhrase({ date, time }: Due): string {
  return time === null ? date : `${date} at ${time}`;
}

/** Writes a repeat in Todoist's words, unless it has none for the rule or would move the due date to fit. */
export function repeatPhrase(due: Due, recurrence: Recurrence): string | undefined {
  const rule = parseRule(recurrence.rule).unwrapOr(undefined);
  if (!rule || rule.count !== undefined) return undefined;
  const words = patternWords(rule);
  const pattern = parsePattern(words ?? '');
  if (!pattern || firstFitting(pattern, due.date) !== due.date) return undefined;
  return [
    recurrence.from === 'COMPLETION' ? 'every!' : 'every',
    words,
    due.time && `at ${due.time}`,
    `starting ${due.date}`,
    rule.until && `until ${rule.until.date}`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function patternWords(rule: Rule): string | undefined {
  const period = periodOfRule(rule);
  if (period === 'weekdays') return 'weekday';
  if (period)
    return period.interval === 1 ? UNITS[period.frequency] : `${period.interval} ${UNITS[period.frequency]}s`;

  const { frequency, parts } = rule;
  const interval = Number(parts.get('INTERVAL') ?? 1);
  const shape = [frequency, ...[...parts.keys()].filter((name) => name.startsWith('BY')).sort()].join(' ');
  const [days = [], monthDays = [], months = []] = ['BYDAY', 'BYMONTHDAY', 'BYMONTH'].map((name) =>
    parts.get(name)?.split(','),
  );
  if (shape === 'WEEKLY BYDAY' && interval === 2 && days.length === 1) return `other ${dayWords(days)}`;
  if (interval !== 1) return undefined;
  if (shape === 'WEEKLY BYDAY') return dayWords(days);
  if (shape === 'MONTHLY BYDAY' && days.length === 1 && /\d/.test(days.join())) return dayWords(days);
  if (shape === 'MONTHLY BYMONTHDAY') {
    return monthDays.map((day) => (day === '-1' ? 'last day' : ordinal(Number(day)))).join(', ');
  }
  if (shape !== 'YEARLY BYMONTH BYMONTHDAY' || months.length + monthDays.length > 2) return undefined;
  const day = Number(monthDays[0]);
  return day > 0 ? `${MONTHS[Number(months[0]) - 1] ?? ''} ${day}` : undefined;
}

function dayWords(days: readonly string[]): string {
  const words = days.map((day) => {
    const name = WEEKDAYS[DAY_CODES.indexOf(day.slice(-2))] ?? '';
    return day.length === 2 ? name : `${ordinal(Number(day.slice(0, -2)))} ${name}`;
  });
  return words.join(', ');
}

function ordinal(place: number): string {
  if (place === -1) return 'last';
  const suffix = place >= 11 && place <= 13 ? undefined : ['th', 'st', 'nd', 'rd'][place % 10];
  return `${place}${suffix ?? 'th'}`;
}
