import { err, ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { localDate, shiftedDue } from '../../../calendar/due.js';
import { nextOccurrence } from '../../../calendar/recurrence.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { conflict, type Conflict } from '../../../platform/results/errors.js';
import type { Instant } from '../../../platform/time/clock.js';
import { passedOn } from './assignment.js';
import type { Todo } from './todo.js';

export const occurrenceSchema = z.object({ occurrence: localDate.nullish() });

const NOT_YET = conflict('The todo is due before that occurrence.');

/** Says whether the occurrence that is meant has been done already, or the whole todo has. */
export function isDone(
  { completedAt, due, recurrence }: Todo,
  occurrence?: LocalDate | null,
): Result<boolean, Conflict> {
  if (completedAt !== null) return ok(true);
  if (occurrence == null || !due || !recurrence || due.date === occurrence) return ok(false);
  // Counted from its completion, a repeat that is done early comes round before the date that it had.
  return due.date > occurrence || recurrence.from === 'COMPLETION' ? ok(true) : err(NOT_YET);
}

/** The fields that completing a todo can change. */
export type Progress = Partial<Pick<Todo, 'due' | 'recurrence' | 'assignment' | 'completedAt'>>;

/** A repeating todo moves one occurrence on, to whoever is next, and stays open until it has had its last. */
export function completed(todo: Todo, now: Instant, userZone: string, catchUp: boolean): Progress {
  const { due, recurrence, assignment } = todo;
  const next = due && recurrence && nextOccurrence({ due, recurrence }, now, userZone, catchUp);
  return next ? { ...next, ...(assignment && { assignment: passedOn(assignment) }) } : { completedAt: now };
}

/** A subtask is open again, and its date moves as far as its parent's has. One that repeats keeps its own dates. */
export function forNextOccurrence(subtask: Todo, from: LocalDate, to: LocalDate): Todo {
  const due =
    subtask.due && !subtask.recurrence && from !== to ? shiftedDue(subtask.due, from, to) : subtask.due;
  return subtask.completedAt === null && due === subtask.due
    ? subtask
    : { ...subtask, due, completedAt: null };
}
