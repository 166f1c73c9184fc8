import { splitTime } from '../../calendar/phrases/time-of-day.js';
import { parseLocalDate, wallClock } from '../../calendar/wall-clock.js';
import type { Piece, LineContext } from './piece.js';

const MINUTE_MS = 60_000;

/** Midnight is the end of the day that is named. */
function respell(phrase: string): string {
  return phrase
    .replace(/^(?:due (?:at |by )?|by (?=\d\d?:))/, 'at ')
    .replace(/^by /, '')
    .replace(/\b(?:12 )?(?:noon|midday)$/, '12pm')
    .replace(/\bmidnight$/, '11:59pm');
}

/** Reads `9am`, `at 17:30` or `in 2 hours`. */
export function readTime(phrase: string, context: LineContext): Piece | undefined {
  const text = respell(phrase);
  const { rest, clock } = splitTime(text);
  if (!clock) return readDelay(phrase, context);
  if (rest !== '' || clock.offset !== undefined || /:.*:/.test(text)) return undefined;
  const { time } = clock;
  if (/[ap]\.?m$/.test(text))
    return { time, place: /\d/.test(phrase) || /^(?:at|by)/.test(phrase) ? 'anywhere' : 'ending a clause' };

  const isMarked = /^(?:at|@)/.test(text);
  // John 3:16 is a verse, and a thing "at 3.50" has a price.
  if (isMarked ? /\b\d\.\d/.test(text) : !/[05]$/.test(time)) return undefined;
  const isOpenHour = time < '12:00' && !/(?:^|[ @])0/.test(text);
  return { time, isOpenHour, place: isMarked && text.includes(':') ? 'anywhere' : 'ending a clause' };
}

function readDelay(phrase: string, { now, timeZone }: LineContext): Piece | undefined {
  const [, amount = '', unit] = /^in (\d{1,3}|an?) ?(hour|hr|h|minute|min)s?$/.exec(phrase) ?? [];
  if (unit === undefined) return undefined;
  const minutes = (amount.startsWith('a') ? 1 : Number(amount)) * (unit.startsWith('h') ? 60 : 1);
  const { date, time } = wallClock(now + minutes * MINUTE_MS, timeZone);
  return parseLocalDate(date) === undefined ? undefined : { date, time, place: 'ending a clause' };
}
