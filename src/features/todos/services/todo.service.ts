import { Injectable } from '@nestjs/common';
import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type {
  Forbidden,
  InvalidInput,
  NotFound,
  StoreUnavailable,
} from '../../../platform/results/errors.js';
import { steps, together } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import type { Instant } from '../../../platform/time/clock.js';
import { isDone, occurrenceSchema } from '../model/completion.js';
import type { NewTodo, TodoChanges } from '../model/todo-input.js';
import { MAX_AT_ONCE, TOO_MANY_AT_ONCE } from '../model/todo-size.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TodoCommands, type WriteError } from '../write/todo-commands.js';
import type { TodoTransaction } from '../write/todo-transaction.js';
import {
  type EditError,
  type ExpectedVersion,
  type Retryable,
  TodoTransactions,
} from '../write/todo-transactions.js';
import { TodoTree } from '../write/todo-tree.js';
import { Trash } from '../write/trash.js';

export interface UpdateOptions extends Retryable {
  /** If it is true, the subtasks follow the todo into a new list. */
  readonly withSubtasks?: boolean;
}

export interface CompleteOptions extends Retryable {
  readonly withSubtasks?: boolean;
  /** An overdue repeat goes to its first date after today. */
  readonly catchUp?: boolean;
  /** The occurrence that is meant, or a due date that it has had. If a repeat has moved past it, nothing changes. */
  readonly occurrence?: LocalDate | null;
  /** When it was really done. An instant in the future counts as now. */
  readonly completedAt?: Instant | null;
}

/** Where a method has two signatures, only its options can bring about the further errors. */
@Injectable()
export class TodoService {
  constructor(
    private readonly transactions: TodoTransactions,
    private readonly commands: TodoCommands,
    private readonly tree: TodoTree,
    private readonly trash: Trash,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.transactions.get(actor, id);
  }

  create(actor: Actor, input: NewTodo, { operationId }: Retryable = {}): ResultAsync<Todo, WriteError> {
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['create', input] },
      (transaction) => this.commands.create(transaction, input),
      (id) => this.get(actor, id as TodoId),
    );
  }

  update(
    actor: Actor,
    id: string,
    input: TodoChanges,
    expected?: ExpectedVersion,
    { operationId, withSubtasks = false }: UpdateOptions = {},
  ): ResultAsync<Todo, WriteError> {
    return this.transactions.edit(
      actor,
      { id, expected, operationId, call: ['update', input, withSubtasks] },
      (todo, transaction) => this.commands.update(transaction, todo, input, withSubtasks),
    );
  }

  /** Updates all of the todos or none. It gives each once, in the order of the ids. */
  updateMany(
    actor: Actor,
    ids: readonly string[],
    input: TodoChanges,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo[], WriteError> {
    if (ids.length > MAX_AT_ONCE) return errAsync(TOO_MANY_AT_ONCE);
    const distinct = [...new Set(ids.map((id) => id.toLowerCase()))];
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['updateMany', distinct, input] },
      (transaction) =>
        steps(this, async function* () {
          const updated = new Map<string, Todo>();
          for (const id of input.listId === undefined
            ? distinct
            : yield* this.parentsFirst(transaction, distinct))
            updated.set(
              id,
              yield* this.commands.update(transaction, yield* transaction.todoToEdit(id), input),
            );
          return ok(distinct.map((id) => updated.get(id) as Todo));
        }),
      () => together(distinct.map((id) => this.get(actor, id))),
    );
  }

  /** A repeating todo moves one occurrence on and stays open, until it has had its last. */
  complete(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError>;
  complete(
    actor: Actor,
    id: string,
    expected: ExpectedVersion,
    options: CompleteOptions,
  ): ResultAsync<Todo, InvalidInput | EditError>;
  complete(
    actor: Actor,
    id: string,
    expected?: ExpectedVersion,
    options: CompleteOptions = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const { operationId, withSubtasks = false, catchUp = false, occurrence = null, completedAt } = options;
    const call = [
      'complete',
      withSubtasks,
      catchUp,
      occurrence,
      ...(completedAt == null ? [] : [completedAt]),
    ];
    return this.transactions.edit(actor, { id, expected, operationId, call }, (todo, transaction) =>
      steps(this, async function* () {
        yield* validate(occurrenceSchema, { occurrence, completedAt });
        if (yield* isDone(todo, occurrence)) return ok(todo);
        const at = Math.min(completedAt ?? Infinity, transaction.now);
        return await this.commands.complete(transaction, todo, { withSubtasks, catchUp, at });
      }),
    );
  }

  reopen(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError>;
  reopen(
    actor: Actor,
    id: string,
    expected: ExpectedVersion,
    options: Retryable,
  ): ResultAsync<Todo, InvalidInput | EditError>;
  reopen(
    actor: Actor,
    id: string,
    expected?: ExpectedVersion,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.transactions.edit(
      actor,
      { id, expected, operationId, call: ['reopen'] },
      (todo, transaction) =>
        todo.completedAt === null
          ? okAsync(todo)
          : transaction.update(todo, { completedAt: null }, { kind: 'REOPENED' }),
    );
  }

  /** Moves a todo into the trash, with its subtasks. */
  remove(actor: Actor, id: string): ResultAsync<TodoId, NotFound | Forbidden | StoreUnavailable>;
  remove(actor: Actor, id: string, options: Retryable): ResultAsync<TodoId, InvalidInput | EditError>;
  remove(
    actor: Actor,
    id: string,
    { operationId }: Retryable = {},
  ): ResultAsync<TodoId, InvalidInput | EditError> {
    const todoId = id.toLowerCase() as TodoId;
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['remove', todoId] },
      (transaction) =>
        transaction
          .todoToEdit(id)
          .andThen((todo) => this.trash.discard(transaction, todo, 'DELETED'))
          .map(() => todoId),
      () => okAsync(todoId),
    );
  }

  /** A subtask that went to another owner before its parent would be cut off from it. */
  private parentsFirst(
    { actor }: TodoTransaction,
    ids: readonly string[],
  ): ResultAsync<readonly string[], EditError> {
    if (actor.grants.length === 0) return okAsync(ids);
    return steps(this, async function* () {
      const levels = new Map<string, number>();
      for (const id of ids) {
        const todo = yield* this.get(actor, id);
        levels.set(id, (yield* this.tree.lineage(todo.ownerId, todo.id)).length);
      }
      return ok(ids.toSorted((a, b) => (levels.get(a) ?? 0) - (levels.get(b) ?? 0)));
    });
  }
}
