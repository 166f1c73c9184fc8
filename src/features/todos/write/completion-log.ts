import { Injectable } from '@nestjs/common';
import { okAsync, type ResultAsync } from 'neverthrow';
import { occurrenceOf, type Schedule } from '../../../calendar/recurrence.js';
import { Inject } from '../../../layer/index.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { type Ids, IDS } from '../../../platform/random/ids.js';
import { inTurn, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { OnUserDeleted } from '../../users/index.js';
import type { Change } from '../model/change.js';
import type { CompletedOccurrence } from '../model/completed-occurrence.js';
import { dateOfOccurrence } from '../model/completion.js';
import type { TodoLocation } from '../model/permissions.js';
import type { Todo, TodoId } from '../model/todo.js';
import { COMPLETION_REPOSITORY, type CompletionRepository } from '../ports/completion.repository.js';
import { Journal } from './journal.js';
import { OnTodoChange } from './todo-hooks.js';
import type { TodoTransaction } from './todo-transaction.js';
import { CHANGED_SINCE, OnUndo, type UndoError } from './undo-hooks.js';

/** The name under which the history keeps a completion that has been reopened. */
const REOPENED = 'todos.completion';

/** A todo that appears in its first version is new, and has no completions. */
function changesPlace({ before, after }: Change<Todo>): boolean {
  return before ? before.ownerId !== after?.ownerId || before.listId !== after.listId : after?.version !== 1;
}

function undoesAdvance({ before, after, kind }: Change<Todo>): boolean {
  return (
    kind === 'UNDONE' && (after?.recurrence?.completions ?? Infinity) < (before?.recurrence?.completions ?? 0)
  );
}

/** Keeps the completed occurrences that still stand, for as long as the history is kept, and in step with their todos. */
@Injectable()
export class CompletionLog {
  constructor(
    @Inject(COMPLETION_REPOSITORY) private readonly completions: CompletionRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly journal: Journal,
  ) {}

  latest({ ownerId, id }: Todo): Stored<CompletedOccurrence | undefined> {
    return this.completions
      .latest(ownerId, id)
      .map((latest) => (latest && latest.completedAt > this.journal.expiry ? latest : undefined));
  }

  /** Records that the occurrence at which this version of a repeat stands has been completed. */
  add({ actor }: TodoTransaction, todo: Todo, schedule: Schedule, completedAt: Instant): Stored<unknown> {
    return this.completions.insert({
      id: this.ids.next(),
      ownerId: todo.ownerId,
      listId: todo.listId,
      todoId: todo.id,
      sequence: todo.version,
      occurrence: occurrenceOf(schedule),
      dueDate: schedule.due.date,
      completedAt,
      byId: actor.id,
      completions: schedule.recurrence.completions,
      assigneeId: todo.assignment?.assigneeId ?? null,
    });
  }

  remove(transaction: TodoTransaction, completion: CompletedOccurrence): Stored<unknown> {
    return this.completions.remove(completion).andThen(() => transaction.keepForUndo(REOPENED, completion));
  }

  /** The todo may have moved to another list since its occurrence was reopened. */
  @OnUndo(REOPENED)
  protected putBack(
    transaction: TodoTransaction,
    completion: CompletedOccurrence,
  ): ResultAsync<unknown, UndoError> {
    return transaction
      .todoToEdit(completion.todoId)
      .mapErr((error) => (error.kind === 'NotFound' ? CHANGED_SINCE : error))
      .andThen(({ ownerId, listId }) => this.completions.insert({ ...completion, ownerId, listId }));
  }

  /** An undo that takes a series back to its latest completed occurrence has undone that completion, and not a skip. */
  @OnTodoChange({ when: undoesAdvance })
  protected forgetUndone(changes: readonly Change<Todo>[]): Stored<unknown> {
    return inTurn(changes, ({ after }) => {
      const todo = after as Todo;
      return this.completions.latest(todo.ownerId, todo.id).andThen((latest) => {
        const count = todo.recurrence?.completions;
        const isUndone =
          latest && latest.occurrence === dateOfOccurrence(todo) && (latest.completions ?? count) === count;
        return isUndone ? this.completions.remove(latest) : okAsync();
      });
    });
  }

  @OnTodoChange({ when: changesPlace })
  protected follow(changes: readonly Change<Todo>[]): Stored<unknown> {
    const moves = new Map<string, { from: UserId; to: TodoLocation | undefined; ids: TodoId[] }>();
    for (const { before, after } of changes) {
      const { ownerId: from, id } = (before ?? after) as Todo;
      const key = [from, after?.ownerId, after?.listId].join();
      if (!moves.get(key)?.ids.push(id)) moves.set(key, { from, to: after, ids: [id] });
    }
    return inTurn(moves.values(), ({ from, to, ids }) => this.completions.relocate(from, ids, to));
  }

  @OnHousekeeping({ name: 'expired completions', batchSize: 500 })
  protected removeExpired(limit: number, now: Instant): Stored<number> {
    return this.completions.removeExpired(this.journal.expiryAt(now), limit);
  }

  @OnUserDeleted()
  protected removeAllOf(user: UserId): Stored<unknown> {
    return this.completions.removeAllOf(user);
  }
}
