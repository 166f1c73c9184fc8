import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { localDate, shiftedDue } from '../../../calendar/due.js';
import { nextOccurrence } from '../../../calendar/recurrence.js';
import { placeInSeries } from '../../../calendar/series.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { conflict, type Conflict } from '../../../platform/results/errors.js';
import type { Instant } from '../../../platform/time/clock.js';
import { passedOn } from './assignment.js';
import { scheduleOf, type Todo } from './todo.js';

export const occurrenceSchema = z.object({
  occurrence: localDate.nullish(),
  completedAt: z.number().min(0, { error: 'Must be in 1970 or later.' }).nullish(),
});

const NOT_YET = conflict('The todo is due before that occurrence.');

/** Says whether the occurrence that is meant has been done already, or the whole todo has. */
export function isDone(todo: Todo, occurrence?: LocalDate | null): Result<boolean, Conflict> {
  const schedule = scheduleOf(todo);
  if (todo.completedAt !== null || occurrence == null || !schedule) return ok(todo.completedAt !== null);
  const place = placeInSeries(schedule, occurrence);
  return place === 'ahead' ? err(NOT_YET) : ok(place === 'behind');
}

/** Gives the date of a repeat's occurrence in its series, or the due date of any other todo. */
export function dateOfOccurrence(todo: Todo): LocalDate | undefined {
  return todo.recurrence?.occurrence ?? todo.due?.date;
}

/** The fields that completing a todo can change. */
export type Progress = Partial<Pick<Todo, 'due' | 'recurrence' | 'assignment' | 'completedAt'>>;

/** A repeating todo moves one occurrence on, to whoever is next, and stays open until it has had its last. */
export function completed(todo: Todo, now: Instant, userZone: string, catchUp: boolean): Progress {
  const { due, recurrence, assignment } = todo;
  const next = due && recurrence && nextOccurrence({ due, recurrence }, now, userZone, catchUp);
  return next ? { ...next, ...(assignment && { assignment: passedOn(assignment) }) } : { completedAt: now };
}

/** Moves a subtask's date as far as its parent's has moved. One that repeats keeps its own dates. */
export function withShiftedDate(subtask: Todo, from: LocalDate, to: LocalDate): Todo {
  return subtask.due && !subtask.recurrence && from !== to
    ? { ...subtask, due: shiftedDue(subtask.due, from, to) }
    : subtask;
}

/** For its parent's next occurrence, a subtask is open again, and its date moves along. */
export function forNextOccurrence(subtask: Todo, from: LocalDate, to: LocalDate): Todo {
  const shifted = withShiftedDate(subtask, from, to);
  return shifted.completedAt === null ? shifted : { ...shifted, completedAt: null };
}
