import { err, ok, type Result } from 'neverthrow';
import { parseLocalDate, parseLocalTime, type LocalDate, type LocalTime } from './wall-clock.js';

const FREQUENCIES = ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'] as const;

/** Holds an RRULE of RFC 5545. Only rules that move by whole days are supported. */
export interface Rule {
  /** Holds the rule as it was given, in upper case and without an `RRULE:` in front. */
  readonly text: string;
  readonly frequency: (typeof FREQUENCIES)[number];
  readonly count?: number;
  readonly until?: { readonly date: LocalDate; readonly time?: LocalTime; readonly utc: boolean };
  readonly parts: ReadonlyMap<string, string>;
}

export const DAY_CODES: readonly string[] = ['SU', 'MO', 'TU', 'WE', 'TH', 'FR', 'SA'];

const MAX_RULE_LENGTH = 500;
const PLACED_WEEKDAY = new RegExp(`^([+-]?\\d+)?(?:${DAY_CODES.join('|')})$`);

function between(min: number, max: number): (value: string) => boolean {
  return (value) =>
    /^[+-]?\d+$/.test(value) && Number(value) !== 0 && Number(value) >= min && Number(value) <= max;
}

function listOf(isValid: (item: string) => boolean): (value: string) => boolean {
  return (value) => value.split(',').every(isValid);
}

function isWeekday(item: string): boolean {
  const match = PLACED_WEEKDAY.exec(item);
  return match !== null && (match[1] === undefined || between(-53, 53)(match[1]));
}

function parseUntil(value: string | undefined = ''): Rule['until'] {
  const [, year, month, day, hour, minute, zone] =
    /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)\d\d(Z)?)?$/.exec(value) ?? [];
  const date = parseLocalDate([year, month, day].join('-'));
  const time = parseLocalTime([hour, minute].join(':'));
  return date && (time ?? hour === undefined) ? { date, time, utc: zone === 'Z' } : undefined;
}

const PARTS = new Map<string, readonly [isValid: (value: string) => boolean, expected: string]>([
  ['FREQ', [(value) => FREQUENCIES.some((known) => known === value), 'DAILY, WEEKLY, MONTHLY or YEARLY']],
  ['INTERVAL', [between(1, 9999), 'from 1 to 9999']],
  ['COUNT', [between(1, 1_000_000), 'from 1 to 1000000']],
  ['UNTIL', [(value) => parseUntil(value) !== undefined, 'a date such as 20270131 or 20270131T090000Z']],
  ['BYDAY', [listOf(isWeekday), 'weekdays such as MO,FR or -1SU']],
  ['BYMONTHDAY', [listOf(between(-31, 31)), 'days from 1 to 31, or from -31 to -1']],
  ['BYMONTH', [listOf(between(1, 12)), 'months from 1 to 12']],
  ['BYSETPOS', [listOf(between(-366, 366)), 'positions from 1 to 366, or from -366 to -1']],
  ['WKST', [(value) => DAY_CODES.includes(value), 'a weekday such as MO']],
]);

/** Reads an RRULE. The error says what is wrong, in words for the user. */
export function parseRule(given: string): Result<Rule, string> {
  const text = given
    .trim()
    .toUpperCase()
    .replace(/^RRULE:|;$/g, '');
  if (text.length > MAX_RULE_LENGTH) return err(`A rule has at most ${MAX_RULE_LENGTH} characters.`);
  const parts = new Map<string, string>();
  for (const part of text.split(';')) {
    const [, name, value = ''] = /^([A-Z]+)=(.*)$/.exec(part) ?? [];
    if (name === undefined) return err('Must be an RRULE, such as FREQ=WEEKLY;BYDAY=MO.');
    const known = PARTS.get(name);
    if (!known) return err(`${name} is not supported. A rule may have ${[...PARTS.keys()].join(', ')}.`);
    if (!known[0](value)) return err(`${name} must be ${known[1]}.`);
    if (parts.has(name)) return err(`${name} is given twice.`);
    parts.set(name, value);
  }
  const contradiction = contradictionIn(parts);
  if (contradiction !== undefined) return err(contradiction);
  const count = parts.has('COUNT') ? Number(parts.get('COUNT')) : undefined;
  return ok({
    text,
    frequency: parts.get('FREQ') as Rule['frequency'],
    count,
    until: parseUntil(parts.get('UNTIL')),
    parts,
  });
}

export function ruleText(parts: Iterable<readonly [string, string]>): string {
  return Array.from(parts, (part) => part.join('=')).join(';');
}

function contradictionIn(parts: ReadonlyMap<string, string>): string | undefined {
  const frequency = parts.get('FREQ');
  if (frequency === undefined) return 'A rule needs a FREQ.';
  if (parts.has('COUNT') && parts.has('UNTIL')) return 'A rule has COUNT or UNTIL, and not both.';
  if (frequency === 'WEEKLY' && parts.has('BYMONTHDAY')) return 'A weekly rule cannot have BYMONTHDAY.';
  if (/\d/.test(parts.get('BYDAY') ?? '') && ['DAILY', 'WEEKLY'].includes(frequency)) {
    return 'A numbered weekday needs a monthly or yearly rule.';
  }
  if (parts.has('BYSETPOS') && !['BYDAY', 'BYMONTHDAY', 'BYMONTH'].some((name) => parts.has(name))) {
    return 'BYSETPOS needs BYDAY, BYMONTHDAY or BYMONTH.';
  }
  return undefined;
}
