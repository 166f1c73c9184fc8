import type { Due } from '../../../../calendar/due.js';
import type { Recurrence } from '../../../../calendar/recurrence.js';
import { parseRule, type Rule, ruleText } from '../../../../calendar/rule.js';
import { instantOf } from '../../../../calendar/wall-clock.js';
import type { ExportedTodo } from '../../format.js';
import { compactTimestamp } from '../timestamps.js';
import { escapeText } from './content-lines.js';

const PRIORITIES = { URGENT: 1, HIGH: 3, MEDIUM: 5, LOW: 9 } as const;

export type CalendarField =
  'stamp' | 'title' | 'notes' | 'priority' | 'tags' | 'parent' | 'due' | 'recurrence' | 'status';

/** The lines of a VTODO that say each field, unfolded. `parentId` is written as the parent's UID. */
export function fieldLines(todo: ExportedTodo): Record<CalendarField, string[]> {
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

/** What follows the name of a property that holds a time. */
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

function recurrenceLines(due: Due, recurrence: Recurrence): string[] {
  const { from, anchorDay } = recurrence;
  const parts = remainingRule(due, recurrence);
  if (parts.size === 0) return [];
  const lines = [`RRULE:${ruleText(parts)}`];
  if (from !== 'DUE_DATE') lines.push(`X-STRATA-REPEAT-FROM:${from}`);
  if (anchorDay !== Number(due.date.slice(8))) lines.push(`X-STRATA-ANCHOR-DAY:${anchorDay}`);
  return lines;
}

/** UNTIL must be a date if DTSTART is one, and a time in UTC otherwise. */
function untilOf({ date, time = '23:59', utc }: NonNullable<Rule['until']>, { timeZone }: Due): string {
  if (timeZone === null) return date.replaceAll('-', '');
  return compactTimestamp(instantOf(date, time, utc ? 'UTC' : timeZone));
}
