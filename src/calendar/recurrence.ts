import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Instant } from '../platform/time/clock.js';
import { dayNumber, type DayNumber, lastOfMonth } from './day-numbers.js';
import { followsAnchor, type Series } from './day-picker.js';
import { type Due, toDue } from './due.js';
import { countUpTo, dateAfter, firstDateAfter } from './occurrences.js';
import { intervalOf, periodsOf } from './periods.js';
import { parseRule, type Rule } from './rule.js';
import type { SearchBudget } from './search-budget.js';
import { type LocalDate, wallClock } from './wall-clock.js';

export const REPEAT_FROM = ['DUE_DATE', 'COMPLETION'] as const;
export type RepeatFrom = (typeof REPEAT_FROM)[number];

export interface RecurrenceInput {
  readonly rule: string;
  readonly from?: RepeatFrom;
}

export interface Recurrence {
  readonly rule: string;
  readonly from: RepeatFrom;
  /** The series returns to this day of the month after a shorter month. */
  readonly anchorDay: number;
  /** Counts the occurrences before the current one. */
  readonly completions: number;
  /** The date at which the series stands. It is present only while the due date has been postponed away from it. */
  readonly occurrence?: LocalDate;
  /** The other dates on which the current occurrence has been due, by which a device that was offline may name it. */
  readonly formerDates?: readonly LocalDate[];
  /** The series passes over these dates, as it does over iCalendar's EXDATE. They count towards COUNT. */
  readonly excluded?: readonly LocalDate[];
}

export interface Schedule {
  readonly due: Due;
  readonly recurrence: Recurrence;
}

export const recurrenceSchema = z.object({
  rule: z.string().transform((text, context) => {
    const rule = parseRule(text);
    if (rule.isOk()) return rule.value;
    context.addIssue({ code: 'custom', message: rule.error });
    return z.NEVER;
  }),
  from: z.enum(REPEAT_FROM).default('DUE_DATE'),
});

const TOO_MANY_RARE_RULES = 'Too many rules before it fit few dates or none, so it was not checked.';

function dayOfMonth(date: LocalDate): number {
  return Number(date.slice(8));
}

function picksDays({ parts }: Rule): boolean {
  return ['BYDAY', 'BYMONTHDAY', 'BYMONTH'].some((name) => parts.has(name));
}

/** Starts a series at its due date. The error says why the rule can't run from there. */
export function startRecurrence(
  rule: Rule,
  from: RepeatFrom,
  due: Due | null,
  budget?: SearchBudget,
): Result<Recurrence, string> {
  if (!due) return err('A rule needs a due date.');
  if (isPastEnd(due, rule)) return err('UNTIL is before the due date.');
  const anchorDay = dayOfMonth(due.date);
  if (picksDays(rule) && dateAfter(rule, due.date, anchorDay, budget) === undefined)
    return err(budget?.wasCutShort ? TOO_MANY_RARE_RULES : 'No date fits this rule.');
  return ok({ rule: rule.text, from, anchorDay, completions: 0 });
}

/** Gives the day of the month that a due date stands for: the 31st, if February has put it on the 28th. */
export function intendedDay({ due, recurrence }: Schedule): number {
  const date = occurrenceOf({ due, recurrence });
  const day = dayNumber(date);
  const isClamped = day === lastOfMonth(day) && parseRule(recurrence.rule).map(followsAnchor).unwrapOr(false);
  return Math.max(dayOfMonth(date), isClamped ? recurrence.anchorDay : 0);
}

/** Gives the date at which a series stands, which is its due date unless that has been postponed. */
export function occurrenceOf({ due, recurrence }: Schedule): LocalDate {
  return recurrence.occurrence ?? due.date;
}

/**
 * Gives where a repeat that is completed now goes next, or undefined after its last occurrence. That is the first date
 * of the series after both its occurrence and its due date, and with `catchUp` after today as well. The dates that it
 * passes over count towards COUNT.
 */
export function nextOccurrence(
  schedule: Schedule,
  now: Instant,
  userZone: string,
  catchUp = false,
): Schedule | undefined {
  const { due, recurrence } = schedule;
  const { rule: text, from, excluded } = recurrence;
  const rule = parseRule(text).unwrapOr(undefined);
  if (!rule) return undefined;

  const today = (): LocalDate => wallClock(now, due.timeZone ?? userZone).date;
  const series = { rule, origin: dayNumber(occurrenceOf(schedule)), anchorDay: recurrence.anchorDay };
  let step =
    from === 'DUE_DATE'
      ? stepPast(series, Math.max(dayNumber(due.date), catchUp ? dayNumber(today()) : -Infinity))
      : stepFromCompletion(series, today());
  let completions = recurrence.completions + 1 + step.skipped;
  for (; step.date !== undefined && excluded?.includes(step.date); completions += 1) {
    const origin = dayNumber(step.date);
    step = stepPast({ rule, origin, anchorDay: step.anchorDay }, origin);
  }
  const { date, anchorDay } = step;
  if (date === undefined || completions >= (rule.count ?? Infinity)) return undefined;
  const next = toDue({ ...due, date }, userZone);
  return isPastEnd(next, rule)
    ? undefined
    : { due: next, recurrence: { rule: text, from, anchorDay, completions, ...(excluded && { excluded }) } };
}

interface Step {
  readonly date: LocalDate | undefined;
  readonly anchorDay: number;
  readonly skipped: number;
}

function stepPast(series: Series, day: DayNumber): Step {
  const after = Math.max(day, series.origin);
  return {
    date: firstDateAfter(series, after),
    anchorDay: series.anchorDay,
    skipped: countUpTo(series, after),
  };
}

function stepFromCompletion(fromDue: Series, today: LocalDate): Step {
  const { rule, origin: dueDay } = fromDue;
  const series = { rule, origin: dayNumber(today), anchorDay: dayOfMonth(today) };
  if (!picksDays(rule)) return stepPast(series, series.origin);

  const { numberOf, startOf } = periodsOf(rule);
  const period = numberOf(series.origin);
  // Done in a later week or month than it was due in, it is done for that one, and a whole interval follows.
  const waitsInterval = intervalOf(rule) > 1 && numberOf(dueDay) < period;
  const after = Math.max(
    waitsInterval ? startOf(period + 1) - 1 : series.origin,
    followsAnchor(rule) ? lastOfMonth(dueDay) : dueDay,
  );
  // Every seventh day from a Tuesday is never a Monday. The day of completion must not end a series that way.
  const date = firstDateAfter(series, after) ?? firstDateAfter({ ...series, origin: dueDay }, after);
  return { date, anchorDay: series.anchorDay, skipped: 0 };
}

function isPastEnd(due: Due, { until }: Rule): boolean {
  if (!until) return false;
  if (due.time === null || until.time === undefined) return due.date > until.date;
  if (!until.utc) return `${due.date}${due.time}` > `${until.date}${until.time}`;
  return due.at > Date.parse(`${until.date}T${until.time}Z`);
}
