import type { LocalDate } from '../wall-clock.js';
import { dateOf, monthNamed, nextDateOf, weekdayNamed } from './calendar.js';

export type Order = 'day first' | 'month first';

/** Holds a date that was written in figures or with a month's name. It may turn out not to exist. */
export interface WrittenDate {
  readonly year?: number;
  /** Holds the day and the month. Without an order, they are as written, and either may be the day. */
  readonly numbers: readonly [number, number];
  readonly order?: Order;
}

const YEAR_FIRST = /^(\d{4})(?:[-/. ]|\. |年|년 )(\d\d?)(?:[-/. ]|\. |月|월 )(\d\d?)[.日일]?$/;
const COMPACT = /^((?:19|2\d)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)(?:[-/. ]|\. )(\d\d?)(?:[-/. ]|\. )(\d{4}|\d\d)\.?$/;
const NO_YEAR = /^(\d\d?)(?:\/(\d\d?)|\.(\d\d?)\.)$/;

/** Reads a date from a text that is in lower case and has no time. */
export function parseWrittenDate(text: string): WrittenDate | undefined {
  const [, first = '', afterFirst] = /^([a-z]+)\.?,? (.+)$/.exec(text) ?? [];
  const date = afterFirst !== undefined && weekdayNamed(first) !== undefined ? afterFirst : text;
  return inFigures(date) ?? withMonthName(date);
}

function inFigures(text: string): WrittenDate | undefined {
  const iso = YEAR_FIRST.exec(text) ?? COMPACT.exec(text);
  if (iso) return { year: Number(iso[1]), numbers: [Number(iso[2]), Number(iso[3])], order: 'month first' };
  const full = YEAR_LAST.exec(text);
  if (full) return { year: yearOf(full[3]), numbers: [Number(full[1]), Number(full[2])] };
  const short = NO_YEAR.exec(text);
  return short ? { numbers: [Number(short[1]), Number(short[2] ?? short[3])] } : undefined;
}

function withMonthName(text: string): WrittenDate | undefined {
  const words = text
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\b(?:the|of)\b/g, ' ')
    .replace(/^(\d\d?)([a-z]{3})(\d{2,4})$/, '$1 $2 $3')
    .split(/[ ,./-]+/)
    .filter((word) => word !== '');
  const place = words.findIndex((word) => monthNamed(word) !== undefined);
  const month = monthNamed(words[place] ?? '');
  if (month === undefined || place > 1) return undefined;
  const figures = words.toSpliced(place, 1).join(' ');
  const { day, year } =
    (
      /^(?<day>\d\d?)(?: (?<year>\d{4}|\d\d))?$/.exec(figures) ??
      /^(?<year>\d{4}) (?<day>\d\d?)$/.exec(figures)
    )?.groups ?? {};
  if (day === undefined) return undefined;
  return { year: yearOf(year), numbers: [month, Number(day)], order: 'month first' };
}

/** Two digits stand for 1969 to 2068, as in POSIX. */
function yearOf(digits: string | undefined): number | undefined {
  if (digits === undefined) return undefined;
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

/** Reads a written date in a day-or-month order. A date without a year is the next such day. */
export function dateInOrder(written: WrittenDate, order: Order, today: LocalDate): LocalDate | undefined {
  const [first, second] = written.numbers;
  const [month, day] = order === 'month first' ? [first, second] : [second, first];
  return written.year === undefined ? nextDateOf(month, day, today) : dateOf(written.year, month, day);
}
