import { DAY_MS } from '../../platform/time/clock.js';
import { DAY_CODES, type Rule } from '../rule.js';
import { parseLocalDate, utcDate, utcMidnight, type LocalDate } from '../wall-clock.js';
import { ruleOfPeriod } from '../simple-rule.js';
import { dateOf, weekdayNamed } from './calendar.js';
import { parseWrittenDate } from './written-date.js';

/** Describes the part of a repeating phrase that follows "every". */
export interface Pattern {
  readonly rule: string;
  /** Tells whether a series may begin on a day, given as midnight in UTC. */
  readonly fits: (day: Date) => boolean;
}

export const UNITS = { DAILY: 'day', WEEKLY: 'week', MONTHLY: 'month', YEARLY: 'year' } as const;

const FREQUENCIES = new Map<string, Rule['frequency']>(
  Object.entries(UNITS).map(([frequency, unit]) => [unit, frequency as Rule['frequency']]),
);
const ORDINAL_WORDS = ['first', 'second', 'third', 'fourth', 'fifth'];
const DAY_GROUPS = new Map([
  ['weekday', [1, 2, 3, 4, 5]],
  ['workday', [1, 2, 3, 4, 5]],
  ['weekend', [6]],
]);
const LEAP_YEAR = 2000;
const DAYS_IN_EIGHT_YEARS = 2923;

export function parsePattern(text: string): Pattern | undefined {
  const [, amount = '1', rest = ''] = /^(?:([1-9]\d{0,3}|other) )?(.+)$/.exec(text) ?? [];
  const interval = amount === 'other' ? 2 : Number(amount);
  const [, unit, days] = /^(day|week|month|quarter|year)s?(?: on (.+))?$/.exec(rest) ?? [];
  if (unit === 'quarter') return withDays('MONTHLY', 3 * interval, days);
  const frequency = FREQUENCIES.get(unit ?? '');
  if (frequency) return withDays(frequency, interval, days);
  if (amount === 'other') return DAY_GROUPS.has(rest) ? undefined : withDays('WEEKLY', 2, rest);
  return withDays('WEEKLY', 1, text) ?? withDays('MONTHLY', 1, text) ?? withDays('YEARLY', 1, text);
}

export function firstFitting({ fits }: Pattern, start: LocalDate): LocalDate | undefined {
  const midnight = utcMidnight(start);
  for (let days = 0; days < DAYS_IN_EIGHT_YEARS; days += 1) {
    const instant = midnight + days * DAY_MS;
    if (fits(new Date(instant))) return parseLocalDate(utcDate(instant));
  }
  return undefined;
}

function withDays(frequency: Rule['frequency'], interval: number, days?: string): Pattern | undefined {
  const period = ruleOfPeriod({ frequency, interval });
  if (days === undefined) return { rule: period, fits: () => true };
  if (frequency === 'DAILY') return undefined;
  const parse = { WEEKLY: daysOfWeek, MONTHLY: daysOfMonth, YEARLY: dayOfYear }[frequency];
  const picked = parse(days.replace(/^the /, ''));
  return picked && { rule: `${period};${picked.rule}`, fits: picked.fits };
}

function listOf<Item>(text: string, parse: (item: string) => Item | undefined): Item[] | undefined {
  const items = text.split(/,? and | ?[,&] ?/).map(parse);
  return items.every((item) => item !== undefined) ? items : undefined;
}

function daysOfWeek(text: string): Pattern | undefined {
  const days = DAY_GROUPS.get(text.replace('work day', 'workday')) ?? listOf(text, weekdayNamed);
  if (!days) return undefined;
  const codes = new Set(days.map((day) => DAY_CODES[day]));
  return { rule: `BYDAY=${[...codes].join(',')}`, fits: (day) => days.includes(day.getUTCDay()) };
}

function daysOfMonth(phrase: string): Pattern | undefined {
  const text = phrase.replace(/ of (?:the|every|each) month$/, '');
  const days = listOf(text, (item) => ordinalOf(item.replace(/ day$/, '')));
  if (days) {
    const fits = (day: Date): boolean =>
      days.includes(day.getUTCDate()) || (days.includes(-1) && daysLeftInMonth(day) === 0);
    return { rule: `BYMONTHDAY=${days.join(',')}`, fits };
  }
  // "Every 2 fri" means every second week, so a place in the month must be an ordinal.
  const [, ordinal = '', name = ''] = /^(\d?[a-z]+) ([a-z]+)$/.exec(text) ?? [];
  const [place, weekday] = [ordinalOf(ordinal), weekdayNamed(name)];
  if (place === undefined || place > 5 || weekday === undefined) return undefined;
  return {
    rule: `BYDAY=${place}${DAY_CODES[weekday] ?? ''}`,
    fits: (day) =>
      day.getUTCDay() === weekday &&
      (place < 0 ? daysLeftInMonth(day) < 7 : Math.ceil(day.getUTCDate() / 7) === place),
  };
}

function dayOfYear(text: string): Pattern | undefined {
  const written = parseWrittenDate(text);
  if (written?.order === undefined || written.year !== undefined) return undefined;
  const [month, dayOfMonth] = written.numbers;
  if (dateOf(LEAP_YEAR, month, dayOfMonth) === undefined) return undefined;
  return {
    rule: `BYMONTH=${month};BYMONTHDAY=${dayOfMonth}`,
    fits: (day) => day.getUTCMonth() + 1 === month && day.getUTCDate() === dayOfMonth,
  };
}

/** Reads an ordinal as a number from 1 to 31, or as -1 for "last". */
function ordinalOf(word: string): number | undefined {
  if (word === 'last') return -1;
  const place = Number(/^(\d\d?)(?:st|nd|rd|th)?$/.exec(word)?.[1] ?? ORDINAL_WORDS.indexOf(word) + 1);
  return place >= 1 && place <= 31 ? place : undefined;
}

function daysLeftInMonth(day: Date): number {
  const last = new Date(day);
  last.setUTCMonth(day.getUTCMonth() + 1, 0);
  return last.getUTCDate() - day.getUTCDate();
}
