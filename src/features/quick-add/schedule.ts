import { toDue, type Due } from '../../calendar/due.js';
import { addDays } from '../../calendar/phrases/calendar.js';
import { firstFitting } from '../../calendar/phrases/repeat-pattern.js';
import { startRecurrence, type RecurrenceInput } from '../../calendar/recurrence.js';
import { parseRule } from '../../calendar/rule.js';
import type { LocalDate, LocalTime } from '../../calendar/wall-clock.js';
import type { Piece, LineContext } from './piece.js';

export interface LineSchedule {
  readonly due: Due;
  readonly recurrence: Required<RecurrenceInput> | null;
}

/** Few things are due at 5 in the morning. */
const FIRST_MORNING_HOUR = '07:00';

/** Combines the pieces. It gives undefined if there are none, or if no todo could have what they say. */
export function scheduleOf(pieces: readonly Piece[], context: LineContext): LineSchedule | undefined {
  const due = pieces.length === 0 ? undefined : dueOf(pieces, context);
  const recurrence = pieces.find(({ repeat }) => repeat)?.repeat?.recurrence ?? null;
  if (!due || !recurrence) return due && { due, recurrence };
  const started = parseRule(recurrence.rule).andThen((rule) => startRecurrence(rule, recurrence.from, due));
  return started.isOk() ? { due, recurrence } : undefined;
}

function dueOf(
  pieces: readonly Piece[],
  { now, timeZone, today, day: onView }: LineContext,
): Due | undefined {
  const time = timeOf(pieces);
  const day = pieces.find(({ date }) => date);
  const repeat = pieces.find((piece) => piece.repeat)?.repeat;
  const on = (date: LocalDate | undefined): Due | undefined =>
    date === undefined ? undefined : toDue({ date, time }, timeZone);
  const hasPassed = (date: LocalDate): boolean => (on(date)?.at ?? Infinity) <= now;

  if (day?.date) return on(day.isWeekday && hasPassed(day.date) ? addDays(day.date, 7) : day.date);
  const start = repeat?.starting ?? onView ?? (hasPassed(today) ? addDays(today, 1) : today);
  return on(start && repeat ? firstFitting(repeat.pattern, start) : start);
}

function timeOf(pieces: readonly Piece[]): LocalTime | undefined {
  const usual = pieces.find(({ usualTime }) => usualTime)?.usualTime;
  const { time, isOpenHour } = pieces.find((piece) => piece.time) ?? {};
  if (time === undefined) return usual;
  const isAfterNoon = usual === undefined ? time < FIRST_MORNING_HOUR : usual > '12:00';
  return isOpenHour && isAfterNoon ? `${Number(time.slice(0, 2)) + 12}${time.slice(2)}` : time;
}
