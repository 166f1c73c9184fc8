import type { Due } from '../calendar/due.js';
import type { Recurrence } from '../calendar/recurrence.js';
import { parseRule, type Rule, ruleText } from '../calendar/rule.js';
import { compactTimestamp } from '../calendar/timestamps.js';
import { instantOf } from '../calendar/wall-clock.js';
import type { Instant } from '../platform/time/clock.js';
import { escapeText } from './content-lines.js';

const PRIORITIES = { URGENT: 1, HIGH: 3, MEDIUM: 5, LOW: 9 } as const;

/** A VTODO holds these fields of a todo. */
export interface VtodoFields {
  readonly title: string;
  readonly notes: string;
  readonly priority: keyof typeof PRIORITIES | 'NONE';
  readonly tags: readonly string[];
  readonly parentId: string | null;
  readonly due: Due | null;
  readonly recurrence: Recurrence | null;
  readonly completedAt: Instant | null;
  readonly updatedAt: Instant;
}

export type CalendarField =
  'stamp' | 'title' | 'notes' | 'priority' | 'tags' | 'parent' | 'due' | 'recurrence' | 'status';

/** Writes the unfolded lines of a VTODO for each field. `parentId` is written as the parent's UID. */
export function fieldLines(todo: VtodoFields): Record<CalendarField, string[]> {
  const { notes, priority, tags, parentId, due, recurrence, completedAt } = todo;
  const updatedAt = compactTimestamp(todo.updatedAt);
  return {
    stamp: [`DTSTAMP:${updatedAt}`, `LAST-MODIFIED:${updatedAt}`],
    title: [`SUMMARY:${escapeText(todo.title)}`],
    notes: notes === '' ? [] : [`DESCRIPTION:${escapeText(notes)}`],
    priority: priority === 'NONE' ? [] : [`PRIORITY:${PRIORITIES[priority]}`],
    tags: tags.length === 0 ? [] : [`CATEGORIES:${tags.map(escapeText).join(',')}`],
    parent: parentId === null ? [] : [`RELATED-TO;RELTYPE=PARENT:${escapeText(parentId)}`],
    due: due ? [`DUE${timeOf(due)}`, ...(recurrence ? [`DTSTART${timeOf(due)}`] : [])] : [],
    recurrence: due && recurrence ? recurrenceLines(due, recurrence) : [],
    status:
      completedAt === null
        ? ['STATUS:NEEDS-ACTION']
        : ['STATUS:COMPLETED', `COMPLETED:${compactTimestamp(completedAt)}`],
  };
}

/** Writes the parameters and the value of a property that holds a time. */
export function timeOf({ date, time, timeZone }: Pick<Due, 'date' | 'time' | 'timeZone'>): string {
  const day = date.replaceAll('-', '');
  if (time === null) return `;VALUE=DATE:${day}`;
  const local = `${day}T${time.replace(':', '')}00`;
  return timeZone === null || timeZone === 'UTC' ? `:${local}Z` : `;TZID=${timeZone}:${local}`;
}

/** The series starts again at the current due date, so COUNT is what remains of it. */
export function remainingRule(due: Due, { rule: text, completions }: Recurrence): Map<string, string> {
  const rule = parseRule(text).unwrapOr(undefined);
  if (!rule) return new Map();
  // RFC 5545 has FREQ first, for the sake of older programs.
  const parts = new Map([['FREQ', rule.frequency], ...rule.parts]);
  if (rule.count !== undefined) parts.set('COUNT', String(Math.max(rule.count - completions, 1)));
  if (rule.until) parts.set('UNTIL', untilOf(rule.until, due));
  return parts;
}

/**
 * A postponed repeat has the date that it is due in DUE and DTSTART, which is what apps show, and the date at which its
 * series stands in X-STRATA-OCCURRENCE. Each excluded date that is still to come is an EXDATE of the type of DTSTART.
 */
function recurrenceLines(due: Due, recurrence: Recurrence): string[] {
  const { from, anchorDay, occurrence = due.date, excluded = [] } = recurrence;
  const parts = remainingRule(due, recurrence);
  if (parts.size === 0) return [];
  const lines = [`RRULE:${ruleText(parts)}`];
  if (from !== 'DUE_DATE') lines.push(`X-STRATA-REPEAT-FROM:${from}`);
  if ([due.date, occurrence].some((date) => anchorDay !== Number(date.slice(8))))
    lines.push(`X-STRATA-ANCHOR-DAY:${anchorDay}`);
  if (occurrence !== due.date) lines.push(`X-STRATA-OCCURRENCE;VALUE=DATE:${occurrence.replaceAll('-', '')}`);
  for (const date of excluded)
    if (date > occurrence && date !== due.date) lines.push(`EXDATE${timeOf({ ...due, date })}`);
  return lines;
}

/** UNTIL must be a date if DTSTART is one, and a time in UTC otherwise. */
function untilOf({ date, time = '23:59', utc }: NonNullable<Rule['until']>, { timeZone }: Due): string {
  if (timeZone === null) return date.replaceAll('-', '');
  return compactTimestamp(instantOf(date, time, utc ? 'UTC' : timeZone));
}
