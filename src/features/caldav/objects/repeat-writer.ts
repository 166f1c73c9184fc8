import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { shiftedDue } from '../../../calendar/due.js';
import { withExcluded } from '../../../calendar/series.js';
import { stepsTaken } from '../../../calendar/steps.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Setting } from '../../todo-files/index.js';
import {
  CompletionLog,
  OccurrenceCommands,
  scheduleOf,
  type Todo,
  TodoCommands,
  type WriteError,
} from '../../todos/index.js';
import type { PlainField } from '../vtodo/differences.js';
import { exceptionsIn, movedTo } from '../vtodo/exceptions.js';
import { type Progress, progressOf } from '../vtodo/progress.js';
import type { Original } from '../vtodo/serve.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { ObjectRecords } from './object-records.js';
import type { Writing } from './writing.js';

type Saved = ResultAsync<Todo, WriteError>;

/** Holds what a PUT means for a repeat. */
export interface Reading {
  readonly progress: Progress;
  readonly last?: Vtodo;
  readonly isResent?: boolean;
}

export const FIRST_PUT: Reading = { progress: { kind: 'edited' } };

/** Lists the fields that are left to the operations on occurrences, and are not written as they were sent. */
export function stayingIn({ progress: { kind } }: Reading): PlainField[] {
  return kind === 'edited' || kind === 'postponed' ? [] : ['due', 'recurrence'];
}

/** Sets the dates that a repeat passes over. Those behind it stay while the others do, as it may be reopened. */
export function withExclusions(todo: Todo, { excluded }: Vtodo): Todo {
  const schedule = scheduleOf(todo);
  if (!schedule) return todo;
  const recurrence = withExcluded(schedule, excluded);
  const before = withExcluded(schedule, schedule.recurrence.excluded ?? []);
  return before.excluded?.join() === recurrence.excluded?.join() ? todo : { ...todo, recurrence };
}

function settingOf({ transaction: { now, actor } }: Writing): Setting {
  return { now, timeZone: actor.timeZone };
}

/** Completes, skips, postpones and reopens the occurrences of a repeat, as a PUT says that its client has. */
@Injectable()
export class RepeatWriter {
  constructor(
    private readonly commands: TodoCommands,
    private readonly occurrences: OccurrenceCommands,
    private readonly log: CompletionLog,
    private readonly records: ObjectRecords,
  ) {}

  read(writing: Writing, todo: Todo, original: Original | undefined): Stored<Reading> {
    if (!todo.recurrence) return okAsync(FIRST_PUT);
    const setting = settingOf(writing);
    const isResent = original?.text === writing.text;
    const last =
      original && (todo.recurrence.occurrence ?? todo.recurrence.formerDates)
        ? readVtodo(original.text, setting.timeZone).unwrapOr(undefined)
        : undefined;
    return this.log.latest(todo).map((latest) => ({
      progress: progressOf(writing.sent, { todo, latest, last, isResent }, setting),
      last,
      isResent,
    }));
  }

  /** Takes the steps that come before the todo's other fields are written. */
  place({ transaction }: Writing, todo: Todo, { progress }: Reading): Saved {
    if (progress.kind === 'reopened') return this.occurrences.reopen(transaction, todo, progress.date);
    if (progress.kind === 'postponed') return this.occurrences.postpone(transaction, todo, progress.date);
    return okAsync(todo);
  }

  /** Takes the steps that lead on: those of a DUE that was advanced, and then those of overrides and EXDATE. */
  advance(writing: Writing, start: Todo, { progress, last, isResent }: Reading): Saved {
    const { transaction, sent } = writing;
    const setting = settingOf(writing);
    if (isResent || !sent.recurrence) return okAsync(start);
    return steps(this, async function* () {
      let todo = start;
      if (progress.kind === 'advanced') {
        todo = yield* this.occurrences.take(transaction, todo, progress.steps, (subtask) =>
          this.wasMovedAlong(subtask, start, sent),
        );
        if (progress.isMonthEnd) todo = yield* this.commands.update(transaction, todo, { due: sent.due });
      }
      const schedule = scheduleOf(todo);
      if (!schedule) return ok(todo);
      const taken = stepsTaken(schedule, exceptionsIn(sent, schedule, last, setting), setting.timeZone);
      todo = yield* this.occurrences.take(transaction, todo, taken);
      const reached = todo.completedAt === null ? scheduleOf(todo) : undefined;
      const date = reached && movedTo(sent, reached);
      return date === undefined ? ok(todo) : await this.occurrences.postpone(transaction, todo, date);
    });
  }

  /** Says whether the last change to a subtask was an app's, which moved it as far as it now moves the parent. */
  private wasMovedAlong(subtask: Todo, parent: Todo, { due: to }: Vtodo): Stored<boolean> {
    const [{ due }, from] = [subtask, parent.due];
    if (!due || !from || !to) return okAsync(false);
    return this.records
      .of(subtask)
      .map(
        ({ original }) =>
          original?.moved?.version === subtask.version &&
          original.moved.from === shiftedDue(due, to.date, from.date).date,
      );
  }
}
