import { weekdayNamed, weekdayOf } from '../../calendar/phrases/calendar.js';
import { parseRelativeDate } from '../../calendar/phrases/relative-date.js';
import { firstFitting, parsePattern } from '../../calendar/phrases/repeat-pattern.js';
import { dateInOrder, parseWrittenDate } from '../../calendar/phrases/written-date.js';
import type { LocalDate } from '../../calendar/wall-clock.js';
import type { Piece, Place } from './piece.js';

const PARTS_OF_DAY = new Map([
  ['morning', '09:00'],
  ['afternoon', '14:00'],
  ['evening', '18:00'],
  ['night', '20:00'],
]);

const SAME_AS = new Map([
  ['next month', 'in 1 month'],
  ['next year', 'in 1 year'],
  ['day after tomorrow', 'in 2 days'],
  ['the day after tomorrow', 'in 2 days'],
  ['end of the month', 'end of month'],
  ['the end of the month', 'end of month'],
  ['next weekend', 'next saturday'],
]);

/** Takes a part of the day off the end of a phrase. */
export function splitPartOfDay(phrase: string): Pick<Piece, 'usualTime'> & { readonly rest: string } {
  const [, rest = '', part = ''] = /^(.+?)(?: in the)? (\w+)$/.exec(phrase) ?? [];
  const usualTime = PARTS_OF_DAY.get(part);
  return usualTime ? { rest, usualTime } : { rest: phrase };
}

/** Reads `tomorrow`, `by friday evening` or `on 5 jan`. */
export function readDay(phrase: string, today: LocalDate): Piece | undefined {
  const [, lead, body = ''] = /^(due (?:on |by )?|on |by |for )?(.*)$/.exec(phrase) ?? [];
  const { rest, usualTime } = splitPartOfDay(body === 'tonight' ? 'today night' : body);
  const text = rest === 'this' && usualTime ? 'today' : (SAME_AS.get(rest) ?? rest);
  const isMarked = lead !== undefined && lead !== 'for ';
  const day =
    relativeDay(text, today, isMarked) ??
    dayOfMonth(text, today, isMarked) ??
    writtenDay(text, today, isMarked);
  // "For Friday night drinks" and "for 5 March tickets" describe what follows.
  return (
    day && {
      ...day,
      usualTime,
      place: lead === 'for ' && day.place === 'anywhere' ? 'ending a clause' : day.place,
    }
  );
}

function relativeDay(text: string, today: LocalDate, isMarked: boolean): Piece | undefined {
  const weekend = weekdayOf(today) === 0 ? 'today' : 'saturday';
  const date = parseRelativeDate(text === 'this weekend' ? weekend : text, today);
  // "On Mondays" is a habit, and no date.
  if (date === undefined || /[a-z]days$/.test(text)) return undefined;
  const isWeekday = weekdayNamed(text) !== undefined;
  if (text === 'sun' && !isMarked) return { date, isWeekday, place: 'before a time' };
  const isOtherWord = (isWeekday && !isMarked) || /\b(?:sun|sat|wed)$/.test(text);
  return { date, isWeekday, place: isOtherWord ? 'ending a clause' : 'anywhere' };
}

function dayOfMonth(text: string, today: LocalDate, isMarked: boolean): Piece | undefined {
  const pattern = isMarked && /^the \d\d?(?:st|nd|rd|th)$/.test(text) ? parsePattern(text) : undefined;
  const date = pattern && firstFitting(pattern, today);
  return date === undefined ? undefined : { date, place: 'ending a clause' };
}

function writtenDay(text: string, today: LocalDate, isMarked: boolean): Piece | undefined {
  const written = parseWrittenDate(text);
  if (!written || /^(?:of|the [a-z])|(?:the|of)$/.test(text)) return undefined;
  const { year, numbers, order } = written;
  // A year of two digits, or figures with nothing or spaces between them, are more often just numbers.
  if (/^[\d ,]+$/.test(text) || (year !== undefined && !text.includes(String(year)))) return undefined;
  // Nothing tells whether 1/2 has the day or the month first.
  if (order === undefined && Math.max(...numbers) <= 12 && numbers[0] !== numbers[1]) return undefined;
  const date = dateInOrder(written, order ?? (numbers[0] > 12 ? 'day first' : 'month first'), today);
  if (date === undefined) return undefined;
  // A day in a year that is over is what the todo is about.
  if (year !== undefined && !isMarked && year < Number(today.slice(0, 4))) return undefined;
  return { date, place: placeOfWritten(text, year !== undefined, isMarked) };
}

/** "Call May 3 times" and "support 24/7" have no date. */
function placeOfWritten(text: string, hasYear: boolean, isMarked: boolean): Place {
  const hasName = /[a-z]/.test(text);
  if (hasYear || (hasName && isMarked)) return 'anywhere';
  return hasName || isMarked ? 'ending a clause' : 'before a time';
}
