import { Injectable } from '@nestjs/common';
import { errAsync, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import { type Actor, SYSTEM, type UserId } from '../../../platform/identity/actor.js';
import { type Ids, IDS, parseId } from '../../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  invalidField,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { inTurn, together } from '../../../platform/results/results.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { Quota } from '../../users/index.js';
import { digestOf } from '../model/differences.js';
import type { OperationId } from '../model/journal-entry.js';
import { Permissions } from '../model/permissions.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TODO_STORE, type TodoStore } from '../ports/todo-store.js';
import { TodoAccess } from '../read/todo-access.js';
import { Announcements } from './announcements.js';
import { ChangeWriter } from './change-writer.js';
import { STALE } from './changes.js';
import { HistoryRecorder } from './history-recorder.js';
import { Journal } from './journal.js';
import { TodoEvents } from './todo-events.js';
import { TodoTransaction } from './todo-transaction.js';

export type EditError = NotFound | Forbidden | Conflict | StoreUnavailable;
export type ExpectedVersion = number | null | undefined;

export interface Retryable {
  /** A UUID of the client's. Sent again, the operation has no second effect. */
  readonly operationId?: string | null;
}

export interface Request extends Retryable {
  /** The operation's name and arguments, which a retry must repeat. The journal holds digests of these. */
  readonly call: readonly unknown[];
  /** The users whose records it changes, beside the actor and the owners of the lists that the actor may write. */
  readonly alsoLock?: readonly UserId[];
}

type Work<Value, Error> = (transaction: TodoTransaction) => ResultAsync<Value, Error>;
type RunError = InvalidInput | Conflict | StoreUnavailable;

const NO_UUID = invalidField('operationId', 'Must be a UUID.');
const REUSED = conflict('That operation id has been used for something else.', 'operationId');

/** Opens and commits the transactions in which todos and lists change. It takes the locks, and answers retries. */
@Injectable()
export class TodoTransactions {
  constructor(
    @Inject(TODO_STORE) private readonly store: TodoStore,
    private readonly access: TodoAccess,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly journal: Journal,
    private readonly quota: Quota,
    private readonly events: TodoEvents,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Reads a todo that the actor may see. It needs no transaction. */
  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.access.getTodo(actor, id);
  }

  /** Runs an operation that has no id of the client's. */
  run<Value, Error>(
    actor: Actor,
    work: Work<Value, Error>,
    alsoLock?: readonly UserId[],
  ): ResultAsync<Value, Error | StoreUnavailable> {
    return this.access.locked(
      actor,
      (permissions) => this.perform(permissions, work, { alsoLock }),
      alsoLock,
    );
  }

  /** Runs an operation unless it has been run before. Then `again` answers, from the transaction's `outcome`. */
  runOnce<Value, Error, Again>(
    actor: Actor,
    request: Request,
    work: Work<Value, Error>,
    again: (outcome: unknown) => ResultAsync<Value, Again>,
  ): ResultAsync<Value, Error | Again | RunError> {
    return this.open(actor, request, undefined, work, again);
  }

  /** Runs an operation on one todo, which must have the expected version. A retry gives that todo as it is now. */
  edit<Error>(
    actor: Actor,
    {
      id,
      expected,
      operationId,
      call,
    }: Request & { readonly id: string; readonly expected?: ExpectedVersion },
    change: (todo: Todo, transaction: TodoTransaction) => ResultAsync<Todo, Error>,
  ): ResultAsync<Todo, Error | InvalidInput | EditError> {
    return this.open(
      actor,
      { operationId, call: [...call, id.toLowerCase(), expected ?? null] },
      parseId('todo', id).unwrapOr(undefined),
      (transaction, own) => {
        const checked = (todo: Todo): ResultAsync<Todo, Error | Conflict> =>
          (expected ?? todo.version) === todo.version ? change(todo, transaction) : errAsync(STALE);
        return own ? checked(own) : transaction.todoToEdit(id).andThen(checked);
      },
      () => this.get(actor, id),
    );
  }

  /** Runs changes that no user has asked for, and that nobody can undo. The caller holds the locks of all whom they touch. */
  runAsSystem<Value, Error>(work: Work<Value, Error>): ResultAsync<Value, Error | StoreUnavailable> {
    return this.perform(new Permissions(SYSTEM), work, {});
  }

  /** Once it has the locks, it reads the actor's grants, any earlier run, and the actor's own todo, all at once. */
  private open<Value, Error, Again>(
    actor: Actor,
    { operationId, call, alsoLock }: Request,
    todoId: TodoId | undefined,
    work: (transaction: TodoTransaction, own: Todo | undefined) => ResultAsync<Value, Error>,
    again: (outcome: unknown) => ResultAsync<Value, Again>,
  ): ResultAsync<Value, Error | Again | RunError> {
    const id = operationId == null ? undefined : parseId('operation', operationId).unwrapOr(null);
    if (id === null) return errAsync(NO_UUID);
    const request = id && digestOf(call);
    return this.access.locked(
      actor,
      (permissions, [earlier, own]): ResultAsync<Value, Error | Again | RunError> => {
        if (!earlier)
          return this.perform(permissions, (transaction) => work(transaction, own), {
            id,
            request,
            alsoLock,
          });
        return earlier.closing?.request === request ? again(earlier.closing?.outcome) : errAsync(REUSED);
      },
      alsoLock,
      () => [id && this.journal.findClosing(actor.id, id), todoId && this.store.todos.find(actor.id, todoId)],
    );
  }

  /** Runs the work, and then appends its history and publishes its events, which the bus delivers after the commit. */
  private perform<Value, Error>(
    actor: Permissions,
    work: Work<Value, Error>,
    {
      id = this.ids.next(),
      request,
      alsoLock,
    }: { id?: OperationId; request?: string; alsoLock?: readonly UserId[] },
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const { store, quota, hooks } = this;
    const stamp = { operationId: id, actorId: actor.id, at: this.clock.now() };
    const history = new HistoryRecorder(this.journal, this.ids, stamp);
    const writer = new ChangeWriter({ store, quota, hooks }, stamp, history, new Announcements());
    const transaction = new TodoTransaction(writer, this.access, actor, id, stamp.at);
    return work(transaction).andThen((value) => {
      const { isUndo, outcome } = transaction;
      const alsoLocked = alsoLock?.length ? alsoLock : undefined;
      const closing = request === undefined ? { isUndo, alsoLocked } : { request, outcome, alsoLocked };
      const { announcements } = writer;
      return together([history.close(closing), this.access.membersOf(actor, announcements.locations)])
        .andThen(([, members]) =>
          inTurn(announcements.newsByUser(members), ([user, news]) => this.events.announce(user, news)),
        )
        .andThen(() => ok(value));
    });
  }
}
