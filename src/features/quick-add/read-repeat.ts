import { endOfPeriod } from '../../calendar/phrases/relative-date.js';
import { parseRepeatPhrase, recurrenceOfPhrase } from '../../calendar/phrases/repeat-phrase.js';
import type { LocalDate } from '../../calendar/wall-clock.js';
import type { Piece } from './piece.js';
import { readDay, splitPartOfDay } from './read-day.js';

/** Matches the start of "every 3 hours", or the end of "enjoy every second". */
const UNFINISHED = /^(?:every|each)!? (?:\d+|first|second|third|fourth|fifth|last)$/;
/** Matches endings that may not be about days: "every 3rd row", "every sun hat". */
const MAY_GO_ON = /(?:\d(?:st|nd|rd|th)?|\bsun)$/;

/** Reads `every 2 weeks`, `every monday evening` or `daily until 5 jan`. */
export function readRepeat(phrase: string, today: LocalDate): Piece | undefined {
  const { rest, usualTime } = splitPartOfDay(
    phrase
      .replace(/^(every!?|each) (?=morning|afternoon|evening|night)/, '$1 day ')
      .replace(/^(?:on )?the (.+) of (?:every|each) month/, 'every month on $1')
      .replace(/^on (?=\w+days\b)/, 'every '),
  );
  const repeat = rest.startsWith('after') || UNFINISHED.test(rest) ? undefined : parseRepeatPhrase(rest);
  if (!repeat) return undefined;

  const [starting, until] = [repeat.starting, repeat.until].map(
    (text) => text && readDay(`due ${text}`, today)?.date,
  );
  const last = repeat.for === undefined ? until : endOfPeriod(starting ?? today, repeat.for);
  if ((repeat.starting && !starting) || ((repeat.until ?? repeat.for) && !last)) return undefined;
  const time = repeat.clock?.time;
  const isPlain = /^(?:every|each)\b/.test(rest) && !MAY_GO_ON.test(rest);
  return {
    place: isPlain ? 'anywhere' : 'ending a clause',
    repeat: { pattern: repeat.pattern, recurrence: recurrenceOfPhrase(repeat, last), starting },
    time,
    isOpenHour: time !== undefined && time < '12:00' && !/\d ?a\.?m|[ @]0\d/.test(rest),
    usualTime,
  };
}
