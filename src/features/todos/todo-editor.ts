import { Injectable } from '@nestjs/common';
import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Actor, UserId } from '../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../platform/core/clock.js';
import {
  conflict,
  invalidField,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { IDS, parseId, type Ids } from '../../platform/core/ids.js';
import { ensure, found } from '../../platform/core/results.js';
import { Quota } from '../users/quota/quota.js';
import type { Reach } from './access/reach.js';
import { TodoAccess } from './access/todo-access.js';
import { TodoView } from './queries/todo-view.js';
import { digestOf } from './history/differences.js';
import type { OperationId } from './history/entry.js';
import { Journal } from './history/journal.js';
import type { TodoWatcher } from './history/todo-watcher.js';
import { Operation, STALE, type Means } from './history/operation.js';
import { TodoEvents } from './todo-events.js';
import type { Todo, TodoId } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

export type EditError = NotFound | Forbidden | Conflict | StoreUnavailable;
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

/** The one way through for every change to a todo: the locks, access, the check for a retry, the record and the events. */
@Injectable()
export class TodoEditor {
  private readonly means: Means;

  constructor(
    @Inject(TODO_REPOSITORY) todos: TodoRepository,
    private readonly access: TodoAccess,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) ids: Ids,
    journal: Journal,
    quota: Quota,
    events: TodoEvents,
  ) {
    this.means = { todos, access, journal, quota, events, ids, watchers: [] };
  }

  watch(watcher: TodoWatcher): void {
    this.means.watchers.push(watcher);
  }

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return parseId('todo', id).asyncAndThen((todoId) =>
      this.means.todos
        .find(actor.id, todoId)
        .andThen((own) => (own ? ok(own) : this.getShared(actor, todoId))),
    );
  }

  getToChange({ actor }: Operation, id: string): ResultAsync<Todo, NotFound | Forbidden | StoreUnavailable> {
    return this.get(actor, id).andThen((todo) => actor.toWrite(todo).map(() => todo));
  }

  /** A repository that was written before there were assignments and facets drops them without a word. */
  checkKept(todo: Todo, field: 'assignment' | 'facets'): ResultAsync<void, Conflict | StoreUnavailable> {
    if (!todo[field]) return okAsync();
    const what = field === 'facets' ? Object.keys(todo.facets ?? {}).join(' or ') : 'assignments';
    return this.means.todos
      .find(todo.ownerId, todo.id)
      .andThen((stored) =>
        ensure(Boolean(stored?.[field]), conflict(`This server's store of todos does not keep ${what}.`)),
      );
  }

  /** Runs an operation that has no id of the client's, in one transaction. It locks `others` too. */
  run<Value, Error>(
    actor: Actor,
    work: (operation: Operation) => ResultAsync<Value, Error>,
    others?: readonly UserId[],
  ): ResultAsync<Value, Error | StoreUnavailable> {
    return this.access.locked(
      actor,
      (reach) => this.perform(reach, this.means.ids.next(), undefined, work),
      others,
    );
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
    return this.access.locked(actor, (reach) =>
      this.means.journal
        .findClosing(actor.id, id)
        .andThen((done): ResultAsync<Value, Error | Again | Conflict | StoreUnavailable> => {
          if (!done) return this.perform(reach, id, request, work);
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
        this.getToChange(operation, id).andThen((todo): ResultAsync<Todo, Error | Conflict> =>
          (expected ?? todo.version) === todo.version ? change(todo, operation) : errAsync(STALE),
        ),
      () => this.get(actor, id),
    );
  }

  private getShared(actor: Actor, id: TodoId): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.access
      .reachOf(actor)
      .andThen((reach) =>
        reach.grants.length > 0 ? new TodoView(this.means.todos, reach).whole({ ids: [id] }) : ok([]),
      )
      .andThen(([todo]) => found('todo')(todo));
  }

  private perform<Value, Error>(
    actor: Reach,
    id: OperationId,
    request: string | undefined,
    work: (operation: Operation) => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const operation = new Operation(this.means, actor, id, this.clock.now());
    return work(operation).andThen((value) => operation.finish(request).andThen(() => okAsync(value)));
  }
}
