import { Injectable } from '@nestjs/common';
import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import { toDue } from '../../../calendar/due.js';
import { occurrenceOf, type Schedule } from '../../../calendar/recurrence.js';
import { afterSkipping, placeInSeries, postponed, rewound } from '../../../calendar/series.js';
import type { SeriesStep } from '../../../calendar/steps.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { passedBack } from '../model/assignment.js';
import type { CompletedOccurrence } from '../model/completed-occurrence.js';
import { dateOfOccurrence, forNextOccurrence, withShiftedDate } from '../model/completion.js';
import { scheduleOf, type Todo, type TodoId } from '../model/todo.js';
import { CompletionLog } from './completion-log.js';
import { TodoCommands } from './todo-commands.js';
import type { TodoTransaction } from './todo-transaction.js';
import { TodoTree } from './todo-tree.js';

const NO_REPEAT = conflict('The todo does not repeat.');
const LAST = conflict(
  'That is the last occurrence, so there is none to skip to. Complete the todo, or delete it.',
);
const NOT_LATEST = conflict(
  'Only the latest completed occurrence can be reopened, for as long as the history has it.',
);

type Changed = ResultAsync<Todo, Conflict | StoreUnavailable>;

/**
 * Postpones, skips and reopens one occurrence of a repeat inside a transaction, and leaves its series as it is.
 * GraphQL, CalDAV and imports all do so through this. `TodoCommands` completes one.
 */
@Injectable()
export class OccurrenceCommands {
  constructor(
    private readonly commands: TodoCommands,
    private readonly log: CompletionLog,
    private readonly tree: TodoTree,
  ) {}

  /** Changes only the date of any todo: its time, its zone and a repeat's series stay. */
  postpone(transaction: TodoTransaction, todo: Todo, date: LocalDate): Changed {
    if (todo.due?.date === date) return okAsync(todo);
    const schedule = scheduleOf(todo);
    const fields = schedule
      ? postponed(schedule, date)
      : { due: toDue({ ...todo.due, date }, transaction.actor.timeZone) };
    return transaction.update(todo, fields, {
      kind: 'UPDATED',
      occurrence: schedule && occurrenceOf(schedule),
    });
  }

  /** Moves an open repeat on without a completion. The turn stays with whoever has it, and the subtasks go along. */
  skip(transaction: TodoTransaction, todo: Todo): Changed {
    const schedule = scheduleOf(todo);
    const next = schedule && afterSkipping(schedule, transaction.actor.timeZone);
    if (!next) return errAsync(schedule ? LAST : NO_REPEAT);
    const occurrence = occurrenceOf(schedule);
    return this.commands
      .changeBelow(transaction, todo, (subtask) => forNextOccurrence(subtask, occurrence, next.due.date))
      .andThen(() => transaction.update(todo, next, { kind: 'UPDATED', occurrence }));
  }

  /**
   * Completes and skips occurrences in turn, until the series ends. Its subtasks are written once, however many the
   * steps are. One that `hasMoved` along already keeps its date.
   */
  take(
    transaction: TodoTransaction,
    start: Todo,
    taken: readonly SeriesStep[],
    hasMoved?: (subtask: Todo) => Stored<boolean>,
  ): Changed {
    return steps(this, async function* () {
      let todo = start;
      for (const step of taken)
        if (todo.completedAt === null) todo = yield* this.takeAlone(transaction, todo, step);
      const [from, to] = [dateOfOccurrence(start), dateOfOccurrence(todo)];
      if (todo.recurrence === start.recurrence || !from || !to) return ok(todo);
      const moved = new Set<TodoId>();
      if (hasMoved)
        yield* this.tree.eachBelow(todo, {
          enters: (subtask) => transaction.actor.canWrite(subtask),
          visit: (subtask) => hasMoved(subtask).map((has) => has && moved.add(subtask.id)),
        });
      // One that has moved gets a new version too, so that its move counts for this advance alone.
      yield* this.commands.changeBelow(transaction, todo, (subtask) =>
        moved.has(subtask.id) ? { ...subtask, completedAt: null } : forNextOccurrence(subtask, from, to),
      );
      return ok(todo);
    });
  }

  /** Takes back the latest completed occurrence, and its turn. For one that is open already, nothing changes. */
  reopen(transaction: TodoTransaction, todo: Todo, date: LocalDate): Changed {
    const schedule = scheduleOf(todo);
    if (!schedule) return errAsync(NO_REPEAT);
    const place = placeInSeries(schedule, date);
    const note = { kind: 'REOPENED', occurrence: occurrenceOf(schedule) } as const;
    if (todo.completedAt !== null)
      return place === 'current'
        ? transaction.update(todo, { completedAt: null }, note)
        : errAsync(NOT_LATEST);
    return this.log.latest(todo).andThen((latest): Changed => {
      const isLatest = date === latest?.occurrence || (date === latest?.dueDate && place !== 'current');
      if (latest && isLatest) return this.rewind(transaction, todo, schedule, latest);
      const isOpen = place === 'current' || date > occurrenceOf(schedule);
      return isOpen ? okAsync(todo) : errAsync(NOT_LATEST);
    });
  }

  private takeAlone(transaction: TodoTransaction, todo: Todo, step: SeriesStep): Changed {
    const schedule = scheduleOf(todo);
    if (!schedule) return errAsync(NO_REPEAT);
    const [occurrence, { timeZone }] = [occurrenceOf(schedule), transaction.actor];
    if (step.kind === 'skip') {
      const next = afterSkipping(schedule, timeZone);
      return next ? transaction.update(todo, next, { kind: 'UPDATED', occurrence }) : okAsync(todo);
    }
    return this.commands.complete(transaction, todo, { at: step.at, keepsSubtasks: true });
  }

  private rewind(
    transaction: TodoTransaction,
    todo: Todo,
    schedule: Schedule,
    completion: CompletedOccurrence,
  ): Changed {
    const { occurrence, dueDate, assigneeId } = completion;
    const completions = completion.completions ?? Math.max(schedule.recurrence.completions - 1, 0);
    const fields = {
      ...rewound(schedule, occurrence, dueDate, completions),
      ...(todo.assignment && { assignment: passedBack(todo.assignment, assigneeId) }),
    };
    return this.commands
      .changeBelow(transaction, todo, (subtask) =>
        withShiftedDate(subtask, occurrenceOf(schedule), occurrence),
      )
      .andThen(() => this.log.remove(transaction, completion))
      .andThen(() => transaction.update(todo, fields, { kind: 'REOPENED', occurrence }));
  }
}
