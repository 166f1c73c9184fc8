import { Injectable } from '@nestjs/common';
import { errAsync, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Actor } from '../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../platform/core/clock.js';
import {
  conflict,
  invalidField,
  type Conflict,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { IDS, parseId, type Ids } from '../../platform/core/ids.js';
import { ensure, found } from '../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/core/unit-of-work.js';
import { Quota } from '../users/quota/quota.js';
import { digestOf } from './history/differences.js';
import type { OperationId } from './history/entry.js';
import { Journal } from './history/journal.js';
import { Operation, STALE, type Means } from './history/operation.js';
import { TodoEvents } from './todo-events.js';
import type { Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

export type EditError = NotFound | Conflict | StoreUnavailable;
export type ExpectedVersion = number | null | undefined;

export interface Retryable {
  /** A UUID of the client's. Sent again, the operation has no second effect. */
  readonly operationId?: string | null;
}

export interface Request extends Retryable {
  /** The operation's name and arguments, which a retry must repeat. */
  readonly call: readonly unknown[];
}

const NO_UUID = invalidField('operationId', 'Must be a UUID.');
const REUSED = conflict('That operation id has been used for something else.', 'operationId');

/** The one way through for every change to a todo: the lock, the check for a retry, the record and the events. */
@Injectable()
export class TodoEditor {
  private readonly means: Means;

  constructor(
    @Inject(TODO_REPOSITORY) todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) ids: Ids,
    journal: Journal,
    quota: Quota,
    events: TodoEvents,
  ) {
    this.means = { todos, journal, quota, events, ids };
  }

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return parseId('todo', id)
      .asyncAndThen((todoId) => this.means.todos.find(actor.id, todoId))
      .andThen(found('todo'));
  }

  /** Runs an operation that has no id of the client's, in one transaction. */
  run<Value, Error>(
    actor: Actor,
    work: (operation: Operation) => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () => this.perform(actor, this.means.ids.next(), undefined, work));
  }

  /** The same, unless it has been run before. Then `again` answers, from the operation's `outcome`. */
  runOnce<Value, Error, Again>(
    actor: Actor,
    { operationId, call }: Request,
    work: (operation: Operation) => ResultAsync<Value, Error>,
    again: (outcome: unknown) => ResultAsync<Value, Again>,
  ): ResultAsync<Value, Error | Again | InvalidInput | Conflict | StoreUnavailable> {
    if (operationId == null) return this.run(actor, work);
    const id = parseId('operation', operationId).unwrapOr(undefined);
    if (id === undefined) return errAsync(NO_UUID);
    const request = digestOf(call);
    return this.unitOfWork.run(actor.id, () =>
      this.means.journal
        .findClosing(actor.id, id)
        .andThen((done): ResultAsync<Value, Error | Again | Conflict | StoreUnavailable> => {
          if (!done) return this.perform(actor, id, request, work);
          return done.closing?.request === request ? again(done.closing.outcome) : errAsync(REUSED);
        }),
    );
  }

  /** An operation on one todo. A retry gives that todo as it is now. */
  edit<Error>(
    actor: Actor,
    {
      id,
      expected,
      operationId,
      call,
    }: Request & { readonly id: string; readonly expected?: ExpectedVersion },
    change: (todo: Todo, operation: Operation) => ResultAsync<Todo, Error>,
  ): ResultAsync<Todo, Error | InvalidInput | EditError> {
    return this.runOnce(
      actor,
      { operationId, call: [...call, id.toLowerCase(), expected ?? null] },
      (operation) =>
        this.get(actor, id)
          .andThrough(({ version }) => ensure((expected ?? version) === version, STALE))
          .andThen((todo) => change(todo, operation)),
      () => this.get(actor, id),
    );
  }

  private perform<Value, Error>(
    actor: Actor,
    id: OperationId,
    request: string | undefined,
    work: (operation: Operation) => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const operation = new Operation(this.means, actor, id, this.clock.now());
    return work(operation).andThen((value) => operation.finish(request).andThen(() => okAsync(value)));
  }
}
