import type { Instant } from '../../../../platform/time/clock.js';
import { parseRule, type Rule } from '../../../../calendar/rule.js';
import { utcMidnight } from '../../../../calendar/wall-clock.js';
import type { ExportedTodo } from '../../format.js';
import { compactTimestamp, type ZoneClock } from '../../../../calendar/timestamps.js';
import { recurOfRule } from './recur.js';

const PRIORITIES = { URGENT: 'H', HIGH: 'H', MEDIUM: 'M', LOW: 'L', NONE: undefined } as const;

export function writeTask(todo: ExportedTodo, project: string | undefined, clock: ZoneClock): string {
  const { due, recurrence, completedAt } = todo;
  const entry = compactTimestamp(todo.createdAt);
  const repetition = repetitionOf(todo, clock);
  const unsaid = recurrence && !repetition ? `Repeats: ${recurrence.rule}` : '';
  // Taskwarrior files annotations under their second, so the notes go into a single one.
  const notes = [todo.notes, unsaid].filter((part) => part !== '').join('\n');
  const openStatus = repetition ? 'recurring' : 'pending';
  return JSON.stringify({
    uuid: todo.id,
    description: todo.title,
    status: completedAt === null ? openStatus : 'completed',
    entry,
    modified: compactTimestamp(todo.updatedAt),
    end: completedAt === null ? undefined : compactTimestamp(completedAt),
    due: due ? compactTimestamp(due.at ?? clock.instantOf({ clock: utcMidnight(due.date) })) : undefined,
    ...repetition,
    project,
    priority: PRIORITIES[todo.priority],
    tags: todo.tags.length === 0 ? undefined : todo.tags.map((tag) => tag.replace(/[\s,]+/g, '_')),
    annotations: notes.trim() === '' ? undefined : [{ entry, description: notes }],
  });
}

/** Writes the repeat, or gives undefined if Taskwarrior would repeat on other days than Strata does. */
function repetitionOf(todo: ExportedTodo, clock: ZoneClock): { recur: string; until?: string } | undefined {
  if (todo.completedAt !== null || todo.recurrence?.from !== 'DUE_DATE') return undefined;
  const rule = parseRule(todo.recurrence.rule).unwrapOr(undefined);
  const recur = rule && rule.count === undefined ? recurOfRule(rule, todo.due?.date) : undefined;
  if (recur === undefined) return undefined;
  return { recur, until: rule?.until && compactTimestamp(endOf(rule.until, clock)) };
}

function endOf({ date, time = '23:59', utc }: NonNullable<Rule['until']>, clock: ZoneClock): Instant {
  return clock.instantOf({ clock: Date.parse(`${date}T${time}Z`), offset: utc ? 0 : undefined });
}
