import { z } from 'zod';
import { DAY_MS, type Instant } from '../../../../platform/time/clock.js';
import { parsedText } from '../../../../platform/text/validation.js';
import type { DueInput } from '../../../../calendar/due.js';
import { dateAfter } from '../../../../calendar/occurrences.js';
import { parseRule } from '../../../../calendar/rule.js';
import type { FileTodo } from '../../format.js';
import type { JsonRecord } from '../json/json-record.js';
import {
  compactTimestamp,
  parseTimestamp,
  type Timestamp,
  type ZoneClock,
} from '../../../../calendar/timestamps.js';
import { ruleOfRecur } from './recur.js';
import type { Role, Series } from './series.js';

const BOOKKEEPING = ['id', 'urgency', 'mask', 'imask', 'parent', 'rtype', 'last', 'template'];
const PRIORITIES = { H: 'HIGH', M: 'MEDIUM', L: 'LOW', '': 'NONE' } as const;

const text = z.string();
const timestamp = parsedText(parseTimestamp, 'Must be a timestamp.');
const recur = parsedText(ruleOfRecur, 'Must be whole days, weeks, months or years.');
const status = text
  .trim()
  .toLowerCase()
  .pipe(z.enum(['pending', 'waiting', 'recurring', 'completed']));
const priority = text
  .trim()
  .toUpperCase()
  .pipe(z.enum(['H', 'M', 'L', '']));
const tags = z.union([z.array(text), text.transform((list) => list.split(',', 5000))]);
const annotations = z.array(z.object({ description: text, entry: timestamp.optional() }));

export function readTask(task: JsonRecord, role: Role, clock: ZoneClock): FileTodo {
  const instant = (name: string): Instant | undefined => {
    const value = task.take(name, timestamp);
    return value && clock.instantOf(value);
  };
  const ownUuid = task.take('uuid', text);
  // The template's id lasts, whichever instance is open when the tasks are next exported.
  const uid = role.kind === 'head' ? role.series.uuid : ownUuid;
  const { description, project, entry, due } = task.fields;
  const completed = task.take('status', status) === 'completed';
  const createdAt = instant('entry');
  return {
    line: task.line,
    identity: uid ? { uid } : { content: JSON.stringify([description, project, entry, due]) },
    title: task.take('description', text) ?? '',
    notes: notesOf(task, createdAt, clock),
    priority: PRIORITIES[task.take('priority', priority) ?? ''],
    tags: task.take('tags', tags),
    list: task.take('project', text),
    ...scheduleOf(task, role, clock),
    completed,
    completedAt: completed ? instant('end') : undefined,
    createdAt,
    updatedAt: instant('modified'),
    leftovers: task.leftovers(role.kind === 'instance' ? [...BOOKKEEPING, 'recur', 'until'] : BOOKKEEPING),
  };
}

/** An annotation that was added later than the task keeps its date. */
function notesOf(task: JsonRecord, createdAt: Instant | undefined, clock: ZoneClock): string | undefined {
  const lines = task.take('annotations', annotations)?.map(({ description, entry }) => {
    const writtenAt = entry && clock.instantOf(entry);
    if (writtenAt === undefined || writtenAt === createdAt) return description;
    return `${clock.wallClock(writtenAt).date}: ${description}`;
  });
  return lines?.join('\n');
}

/** Taskwarrior has no all-day dates: it stores the midnight at which the day begins. */
function dueOf(instant: Instant, clock: ZoneClock): DueInput {
  const { date, time } = clock.wallClock(instant);
  // Where daylight saving skips midnight, the day begins at 01:00.
  const beginsDay = clock.wallClock(instant - 60_000).date !== date;
  return beginsDay ? { date } : { date, time, timeZone: clock.timeZone };
}

/** Corrects an instance that is an hour off after a clock change: Taskwarrior adds days of 24 hours. */
function intendedInstant(value: Timestamp, series: Series | undefined, clock: ZoneClock): Instant {
  const instant = clock.instantOf(value);
  const template = parseTimestamp(series?.template?.due ?? '');
  const first = template && clock.instantOf(template);
  if (first === undefined || first === instant || (instant - first) % DAY_MS !== 0) return instant;
  const { date, time } = clock.wallClock(first);
  return clock.instantOf({ clock: Date.parse(`${date}T${time}Z`) + instant - first });
}

function scheduleOf(task: JsonRecord, role: Role, clock: ZoneClock): Pick<FileTodo, 'due' | 'recurrence'> {
  const given = task.take('due', timestamp);
  const due =
    given && dueOf(intendedInstant(given, 'series' in role ? role.series : undefined, clock), clock);
  const pattern = role.kind === 'instance' ? undefined : task.take('recur', recur);
  if (pattern === undefined) return { due };

  const until = task.take('until', timestamp);
  const rule = until ? `${pattern};UNTIL=${untilOf(clock.instantOf(until), due, clock)}` : pattern;
  if (role.kind !== 'head' || !due) return { due, recurrence: { rule, from: 'DUE_DATE' } };
  const anchorDay = Number((dateOf(role.series.template?.due, clock) ?? due.date).slice(8));
  const date = role.isTemplate ? dateAfterInstances(role.series, pattern, anchorDay, clock) : undefined;
  return { due: { ...due, date: date ?? due.date }, recurrence: { rule, from: 'DUE_DATE', anchorDay } };
}

function untilOf(until: Instant, due: DueInput | undefined, clock: ZoneClock): string {
  return due?.time ? compactTimestamp(until) : clock.wallClock(until).date.replaceAll('-', '');
}

function dateOf(value: string | undefined, clock: ZoneClock, series?: Series): string | undefined {
  const parsed = value === undefined ? undefined : parseTimestamp(value);
  return parsed && clock.wallClock(intendedInstant(parsed, series, clock)).date;
}

/** A template stays due on its first date, however many instances have been done since. */
function dateAfterInstances(
  series: Series,
  pattern: string,
  anchorDay: number,
  clock: ZoneClock,
): string | undefined {
  const last = dateOf(series.lastClosedDue, clock, series);
  const rule = parseRule(pattern).unwrapOr(undefined);
  return last && rule && dateAfter(rule, last, anchorDay);
}
