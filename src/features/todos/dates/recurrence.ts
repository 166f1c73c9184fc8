import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import type { Instant } from '../../../platform/core/clock.js';
import { toDue, type Due } from './due.js';
import { dateAfter } from './occurrences.js';
import { parseRule, type Rule } from './rule.js';
import { wallClock, type LocalDate } from './wall-clock.js';

export const REPEAT_FROM = ['DUE_DATE', 'COMPLETION'] as const;
export type RepeatFrom = (typeof REPEAT_FROM)[number];

export interface RecurrenceInput {
  readonly rule: string;
  readonly from?: RepeatFrom;
}

export interface Recurrence {
  readonly rule: string;
  readonly from: RepeatFrom;
  /** The day of the month to return to after a shorter month. */
  readonly anchorDay: number;
  /** How many occurrences lie behind the current one. */
  readonly completions: number;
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

function dayOfMonth(date: LocalDate): number {
  return Number(date.slice(8));
}

/** Starts a series at its due date. The error says why the rule can't run from there. */
export function startRecurrence(rule: Rule, from: RepeatFrom, due: Due | null): Result<Recurrence, string> {
  if (!due) return err('A rule needs a due date.');
  if (isPastEnd(due, rule)) return err('UNTIL is before the due date.');
  const anchorDay = dayOfMonth(due.date);
  const mayNeverMatch = ['BYDAY', 'BYMONTHDAY', 'BYMONTH'].some((name) => rule.parts.has(name));
  if (mayNeverMatch && dateAfter(rule, due.date, anchorDay) === undefined)
    return err('No date fits this rule.');
  return ok({ rule: rule.text, from, anchorDay, completions: 0 });
}

/** Where a todo that is completed now goes next, or undefined after its last occurrence. */
export function nextOccurrence(
  { due, recurrence }: Schedule,
  now: Instant,
  userZone: string,
): Schedule | undefined {
  const rule = parseRule(recurrence.rule).unwrapOr(undefined);
  const completions = recurrence.completions + 1;
  if (!rule || completions >= (rule.count ?? Infinity)) return undefined;

  const fromDue = recurrence.from === 'DUE_DATE';
  const start = fromDue ? due.date : wallClock(now, due.timeZone ?? userZone).date;
  const anchorDay = fromDue ? recurrence.anchorDay : dayOfMonth(start);
  const date = dateAfter(rule, start, anchorDay);
  if (date === undefined) return undefined;
  const next = toDue({ ...due, date }, userZone);
  return isPastEnd(next, rule)
    ? undefined
    : { due: next, recurrence: { ...recurrence, anchorDay, completions } };
}

function isPastEnd(due: Due, { until }: Rule): boolean {
  if (!until) return false;
  if (due.time === null || until.time === undefined) return due.date > until.date;
  if (!until.utc) return `${due.date}${due.time}` > `${until.date}${until.time}`;
  return due.at > Date.parse(`${until.date}T${until.time}Z`);
}
