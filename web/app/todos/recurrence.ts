import type { Todo } from '../offline/changes.js';

export const COMMON_RULES = [
  'FREQ=DAILY',
  'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR',
  'FREQ=WEEKLY',
  'FREQ=WEEKLY;INTERVAL=2',
  'FREQ=MONTHLY',
  'FREQ=MONTHLY;BYMONTHDAY=-1',
  'FREQ=MONTHLY;INTERVAL=3',
  'FREQ=YEARLY',
];

type Words = Partial<Record<string, string>>;

const UNITS: Words = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' };
export const DAYS: Words = {
  MO: 'Monday',
  TU: 'Tuesday',
  WE: 'Wednesday',
  TH: 'Thursday',
  FR: 'Friday',
  SA: 'Saturday',
  SU: 'Sunday',
};
const SUFFIXES: Words = { one: 'st', two: 'nd', few: 'rd' };

function ordinal(text: string): string {
  const number = Number(text);
  if (number < 0) return number === -1 ? 'last' : `${ordinal(String(-number))} last`;
  return `${number}${SUFFIXES[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)] ?? 'th'}`;
}

function listed(values: string, describe: (value: string) => string): string {
  return new Intl.ListFormat('en-GB').format(values.split(',').map(describe));
}

function weekday(value: string): string {
  const day = DAYS[value.slice(-2)] ?? value;
  return value.length > 2 ? `the ${ordinal(value.slice(0, -2))} ${day}` : day;
}

function month(value: string): string {
  return new Date(2000, Number(value) - 1).toLocaleDateString('en', { month: 'long' });
}

export function partsOf(rule: string): Words {
  return Object.fromEntries(
    rule
      .toUpperCase()
      .split(';')
      .map((part) => part.split('=')),
  ) as Words;
}

/**
 * Says whether the later dates of a repeat depend on the answer to "this time, or every time?". They don't if they are
 * counted from its completion. Nor does a later date shift a rule such as "every day" or "every Monday".
 */
export function couldMoveSeries({ due, recurrence, occurrence }: Todo, date: string): boolean {
  if (recurrence?.from !== 'DUE_DATE' || date === due?.date) return false;
  const { FREQ, INTERVAL = '1', BYDAY, BYMONTHDAY } = partsOf(recurrence.rule);
  const namesItsDays = INTERVAL === '1' && (FREQ === 'DAILY' || (BYDAY ?? BYMONTHDAY) !== undefined);
  return !namesItsDays || date < (occurrence ?? date);
}

/** An RRULE in words: "Every 2 weeks on Monday and Friday, 5 times". */
export function describeRule(rule: string): string {
  const parts = partsOf(rule);
  const { FREQ = '', INTERVAL = '1', BYDAY, BYMONTHDAY, BYMONTH, BYSETPOS, COUNT, UNTIL } = parts;
  const unit = UNITS[FREQ];
  if (unit === undefined) return '';
  return [
    INTERVAL === '1' ? `Every ${unit}` : `Every ${INTERVAL} ${unit}s`,
    BYMONTH && ` in ${listed(BYMONTH, month)}`,
    BYSETPOS ? ` on the ${listed(BYSETPOS, ordinal)} of` : (BYDAY ?? BYMONTHDAY) && ' on',
    BYDAY && ` ${BYDAY === 'MO,TU,WE,TH,FR' ? 'weekdays' : listed(BYDAY, weekday)}`,
    BYMONTHDAY && ` the ${listed(BYMONTHDAY, ordinal)} day`,
    COUNT && `, ${COUNT} times`,
    UNTIL && `, until ${UNTIL.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3')}`,
  ].join('');
}
