import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { occurrenceOf } from '../../../calendar/recurrence.js';
import { Inject } from '../../../layer/index.js';
import { type Ids, IDS } from '../../../platform/random/ids.js';
import type {
  Conflict,
  InvalidInput,
  LimitExceeded,
  StoreUnavailable,
} from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { type ChangeNote, entryFor } from '../model/change.js';
import { completed, dateOfOccurrence, forNextOccurrence } from '../model/completion.js';
import { POSITION_GAP } from '../model/positions.js';
import type { TodoFields } from '../model/todo-fields.js';
import {
  applyChanges,
  checkChanges,
  checkNewTodo,
  type NewTodo,
  type TodoChanges,
} from '../model/todo-input.js';
import { blankTodo, scheduleOf, type Todo } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { CompletionLog } from './completion-log.js';
import { TodoMover } from './todo-mover.js';
import { TodoPlacer } from './todo-placer.js';
import type { TodoTransaction, UnsizedFields } from './todo-transaction.js';
import type { EditError } from './todo-transactions.js';
import { TodoTree } from './todo-tree.js';
import { Trash } from './trash.js';

export type WriteError = InvalidInput | LimitExceeded | EditError;

type Amend = (todo: Todo) => Todo;

const unchanged: Amend = (todo) => todo;

export interface CompletionOptions {
  readonly withSubtasks?: boolean;
  /** An overdue repeat goes to its first date after today. */
  readonly catchUp?: boolean;
  /** The time at which it was done, if that was before the operation. */
  readonly at?: Instant;
  /** If it is true, a repeat's subtasks stay, for a caller that moves them once for several occurrences. */
  readonly keepsSubtasks?: boolean;
}

/** Creates, updates and completes a todo inside a transaction. GraphQL, quick add and CalDAV all do so through this. */
@Injectable()
export class TodoCommands {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(IDS) private readonly ids: Ids,
    private readonly placer: TodoPlacer,
    private readonly mover: TodoMover,
    private readonly tree: TodoTree,
    private readonly log: CompletionLog,
    private readonly trash: Trash,
  ) {}

  /** Adds a todo at the end of its owner's order. `amend` sets the fields that an input has no place for. */
  create(
    transaction: TodoTransaction,
    input: NewTodo,
    amend: Amend = unchanged,
  ): ResultAsync<Todo, WriteError> {
    const { actor, now } = transaction;
    return checkNewTodo(input)
      .andThen((checked) =>
        applyChanges(blankTodo(actor.id, checked.id ?? this.ids.next(), now), checked, actor.timeZone),
      )
      .asyncAndThen((draft) => this.placer.place(actor, draft, input, true))
      .andThen((draft) =>
        this.todos.lastPosition(draft.ownerId).andThen((last) => {
          const todo = { ...amend(draft), position: last + POSITION_GAP };
          transaction.outcome = todo.id;
          return transaction.insert([todo], 'CREATED').andThen(() => ok(todo));
        }),
      );
  }

  /** With `withSubtasks`, all subtasks follow the todo into a list that the input names. */
  update(
    transaction: TodoTransaction,
    todo: Todo,
    input: TodoChanges,
    withSubtasks = false,
    amend: Amend = unchanged,
  ): ResultAsync<Todo, WriteError> {
    const { actor } = transaction;
    return checkChanges(input)
      .andThen((changes) => applyChanges(todo, changes, actor.timeZone))
      .asyncAndThen((changed) => this.placer.place(actor, amend(changed), input))
      .andThen((changed) => {
        if (changed.ownerId !== todo.ownerId)
          return this.trash.keepingCopy(
            transaction,
            todo,
            ({ listId }) => withSubtasks || listId === todo.listId,
            () => this.mover.move(transaction, todo, changed, withSubtasks),
          );
        const rewritten = this.rewrite(transaction, todo, changed, { kind: 'UPDATED' });
        if (!withSubtasks || input.listId === undefined) return rewritten;
        return rewritten.andThrough(({ listId }) =>
          this.changeBelow(transaction, todo, (subtask) =>
            subtask.listId === listId ? subtask : { ...subtask, listId },
          ),
        );
      });
  }

  /** Completes an open todo. One that repeats moves an occurrence on, and its subtasks with it. */
  complete(
    transaction: TodoTransaction,
    todo: Todo,
    { withSubtasks = false, catchUp = false, at = transaction.now, keepsSubtasks = false }: CompletionOptions,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    return steps(this, async function* () {
      const next = completed(todo, at, transaction.actor.timeZone, catchUp);
      const [schedule, from] = [scheduleOf(todo), dateOfOccurrence(todo)];
      if (schedule && next.due) {
        const [occurrence, to] = [occurrenceOf(schedule), next.due.date];
        // Counted from its completion, a repeat can come round to the date that it had. A second tick then looks new.
        if (to === occurrence && (yield* this.log.latest(todo))?.occurrence === to) return ok(todo);
        if (!keepsSubtasks)
          yield* this.changeBelow(transaction, todo, (subtask) => forNextOccurrence(subtask, occurrence, to));
        yield* this.log.add(transaction, todo, schedule, at);
      } else if (withSubtasks)
        yield* this.changeBelow(transaction, todo, (subtask) =>
          subtask.completedAt === null ? { ...subtask, completedAt: at } : subtask,
        );
      return await transaction.update(todo, next, { kind: 'COMPLETED', occurrence: from });
    });
  }

  /** Updates a todo that stays with its owner. */
  rewrite(
    transaction: TodoTransaction,
    todo: Todo,
    changed: Todo,
    note: ChangeNote,
  ): ResultAsync<Todo, Conflict | LimitExceeded | StoreUnavailable> {
    const saved = transaction.update(todo, changed, note);
    return changed.listId === todo.listId
      ? saved
      : saved.andThrough(() => this.refreshSubtasks(transaction, todo));
  }

  /** Changes each subtask that the actor may write, unless `change` gives it back as it is. Its texts must not grow. */
  changeBelow(
    transaction: TodoTransaction,
    todo: Todo,
    change: (subtask: Todo) => Todo,
  ): ResultAsync<unknown, Conflict | StoreUnavailable> {
    return this.tree.eachBelow(todo, {
      enters: (subtask) => transaction.actor.canWrite(subtask),
      visit(subtask): ResultAsync<unknown, Conflict | StoreUnavailable> {
        const changed = change(subtask);
        return changed === subtask
          ? okAsync()
          : transaction.update(
              subtask,
              changed as Partial<TodoFields> as UnsizedFields,
              noteOf(subtask, changed),
            );
      },
    });
  }

  /** Has clients read the subtasks again: to the members of their lists, the parent may have appeared or gone. */
  private refreshSubtasks(transaction: TodoTransaction, { ownerId, id }: Todo): Stored<unknown> {
    if (ownerId === transaction.actor.id && !transaction.actor.mayShare) return okAsync();
    return this.tree
      .childIds(ownerId, [id])
      .andThen((ids) => this.tree.each(ownerId, ids, (subtask) => transaction.record([entryFor(subtask)])));
  }
}

function noteOf(subtask: Todo, { completedAt }: Todo): ChangeNote {
  if (completedAt === subtask.completedAt) return { kind: 'UPDATED' };
  return completedAt === null ? { kind: 'REOPENED' } : { kind: 'COMPLETED', occurrence: subtask.due?.date };
}
