import type { Instant } from '../../../../platform/core/clock.js';
import type { Due } from '../../../todos/dates/due.js';
import type { Recurrence } from '../../../todos/dates/recurrence.js';
import { parseRule, type Rule } from '../../../todos/dates/rule.js';
import { instantOf } from '../../../todos/dates/wall-clock.js';
import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
import { compactTimestamp } from '../timestamps.js';
import { alarmLines } from './alarms.js';
import { escapeText, foldLine } from './content-lines.js';
import { writeZone } from './write-zone.js';

const PRIORITIES = { URGENT: 1, HIGH: 3, MEDIUM: 5, LOW: 9 } as const;

export function writeCalendar({ lists, now }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  const zones = new Map<string, { first: Instant; last: Instant }>();
  let isEmpty = true;
  return {
    survey({ due }): void {
      isEmpty = false;
      if (due?.time == null || due.timeZone === 'UTC') return;
      const { first = due.at, last = due.at } = zones.get(due.timeZone) ?? {};
      zones.set(due.timeZone, { first: Math.min(first, due.at), last: Math.max(last, due.at) });
    },
    *start(): Generator<string> {
      yield 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Strata//Todos//EN\r\n';
      // A calendar must have a component, even when there are no todos.
      if (isEmpty) yield* writeZone('UTC', now, now, now);
      for (const [timeZone, { first, last }] of zones) yield* writeZone(timeZone, first, last, now);
    },
    todo: (todo) => linesOf(todo, names.get(todo.listId)).map(foldLine).join(''),
    end: () => ['END:VCALENDAR\r\n'],
  };
}

function linesOf(todo: ExportedTodo, list: string | undefined): string[] {
  const { notes, priority, tags, parentId, due, recurrence, completedAt } = todo;
  const updatedAt = compactTimestamp(todo.updatedAt);
  const lines = [
    'BEGIN:VTODO',
    `UID:${todo.id}`,
    `DTSTAMP:${updatedAt}`,
    `CREATED:${compactTimestamp(todo.createdAt)}`,
    `LAST-MODIFIED:${updatedAt}`,
    `SUMMARY:${escapeText(todo.title)}`,
  ];
  if (notes !== '') lines.push(`DESCRIPTION:${escapeText(notes)}`);
  if (priority !== 'NONE') lines.push(`PRIORITY:${PRIORITIES[priority]}`);
  if (tags.length > 0) lines.push(`CATEGORIES:${tags.map(escapeText).join(',')}`);
  if (parentId !== null) lines.push(`RELATED-TO;RELTYPE=PARENT:${parentId}`);
  if (list !== undefined) lines.push(`X-STRATA-LIST:${escapeText(list)}`);
  if (due) lines.push(`DUE${timeOf(due)}`);
  if (due && recurrence) lines.push(...recurrenceLines(due, recurrence));
  if (completedAt === null) lines.push('STATUS:NEEDS-ACTION');
  else lines.push('STATUS:COMPLETED', `COMPLETED:${compactTimestamp(completedAt)}`);
  if (due) for (const minutes of todo.reminders ?? []) lines.push(...alarmLines(minutes, due, todo.title));
  return [...lines, 'END:VTODO'];
}

function timeOf({ date, time, timeZone }: Due): string {
  const day = date.replaceAll('-', '');
  if (time === null) return `;VALUE=DATE:${day}`;
  const local = `${day}T${time.replace(':', '')}00`;
  return timeZone === 'UTC' ? `:${local}Z` : `;TZID=${timeZone}:${local}`;
}

/** The series starts again at the current due date, so COUNT is what remains of it. */
function recurrenceLines(due: Due, { rule: text, from, anchorDay, completions }: Recurrence): string[] {
  const rule = parseRule(text).unwrapOr(undefined);
  if (!rule) return [];
  // RFC 5545 has FREQ first, for the sake of older programs.
  const parts = new Map([['FREQ', rule.frequency], ...rule.parts]);
  if (rule.count !== undefined) parts.set('COUNT', String(Math.max(rule.count - completions, 1)));
  if (rule.until) parts.set('UNTIL', untilOf(rule.until, due));
  const lines = [`DTSTART${timeOf(due)}`, `RRULE:${[...parts].map((part) => part.join('=')).join(';')}`];
  if (from !== 'DUE_DATE') lines.push(`X-STRATA-REPEAT-FROM:${from}`);
  if (anchorDay !== Number(due.date.slice(8))) lines.push(`X-STRATA-ANCHOR-DAY:${anchorDay}`);
  return lines;
}

/** UNTIL must be a date if DTSTART is one, and a time in UTC otherwise. */
function untilOf({ date, time = '23:59', utc }: NonNullable<Rule['until']>, { timeZone }: Due): string {
  if (timeZone === null) return date.replaceAll('-', '');
  return compactTimestamp(instantOf(date, time, utc ? 'UTC' : timeZone));
}
