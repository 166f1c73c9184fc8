import { Injectable, Optional } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { type Ids, IDS, parseId } from '../../../platform/random/ids.js';
import type {
  Conflict,
  Forbidden,
  InvalidInput,
  LimitExceeded,
  NotFound,
  StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, found, steps, type Stored, together } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { UserService } from '../../users/index.js';
import { LIST_CHANGE } from '../model/change.js';
import type { ActivityKind } from '../model/journal-entry.js';
import { locationOf, Permissions } from '../model/permissions.js';
import {
  listNameSchema,
  MAX_LISTS,
  newListSchema,
  type OpenCount,
  type TodoList,
  type TodoListId,
  TOO_MANY_LISTS,
} from '../model/todo-list.js';
import { TODOS_AT_A_TIME } from '../model/todo-size.js';
import { LIST_READS, type ListReads, TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TodoAccess } from '../read/todo-access.js';
import { VisibleTodos } from '../read/visible-todos.js';
import { ID_TAKEN, neverRefused, type WriteFailure } from '../write/changes.js';
import { Journal } from '../write/journal.js';
import type { TodoTransaction } from '../write/todo-transaction.js';
import { type EditError, type Retryable, TodoTransactions } from '../write/todo-transactions.js';
import { BeforeListDeleted, CHANGED_SINCE, OnUndo, type UndoError } from '../write/undo-hooks.js';

export interface CreateListOptions extends Retryable {
  /** A UUID of the client's, so that todos can be put into the list before the server has answered. */
  readonly id?: string | null;
}

type ListError = InvalidInput | EditError;

/** Where a method has two signatures, only its options can bring about the further errors. */
@Injectable()
export class TodoListService {
  constructor(
    @Inject(LIST_READS) private readonly lists: ListReads,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(IDS) private readonly ids: Ids,
    private readonly access: TodoAccess,
    private readonly transactions: TodoTransactions,
    private readonly hooks: Hooks,
    private readonly journal: Journal,
    @Optional() private readonly users?: UserService,
  ) {}

  get(actor: Actor, id: string): ResultAsync<TodoList, NotFound | StoreUnavailable> {
    return parseId('list', id)
      .asyncAndThen((listId) => this.findMany(actor, [listId]))
      .andThen(([list]) => found('list')(list));
  }

  /** Gives the actor's own lists and those that are shared with them, oldest first. */
  all(actor: Actor): Stored<TodoList[]> {
    return steps(this, async function* () {
      const shared = yield* this.lists.findAcross((yield* this.access.permissionsOf(actor)).grants);
      const own = yield* this.lists.all(actor.id);
      return ok(shared.length === 0 ? own : [...own, ...shared].sort((a, b) => (a.id < b.id ? -1 : 1)));
    });
  }

  findMany(actor: Actor, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.lists.findMany(actor.id, ids).andThen((own) => {
      if (own.length === ids.length) return ok(own);
      return this.access
        .permissionsOf(actor)
        .andThen(({ grants }) => this.lists.findAcross(grants.filter(({ listId }) => ids.includes(listId))))
        .map((shared) => [...own, ...shared]);
    });
  }

  countOpen(actor: Actor, ids: readonly TodoListId[]): Stored<OpenCount[]> {
    return this.access
      .permissionsOf(actor)
      .andThen((permissions) => new VisibleTodos(this.todos, permissions).countOpen(ids));
  }

  getOwn(
    { actor }: TodoTransaction,
    id: string,
  ): ResultAsync<TodoList, NotFound | Forbidden | StoreUnavailable> {
    return this.get(actor, id).andThrough((list) => actor.requireOwner(list));
  }

  memberIds(actor: Actor, list: TodoList): Stored<UserId[]> {
    return this.access
      .membersOf(new Permissions(actor), [locationOf(list)])
      .map((members) => members.map(({ userId }) => userId));
  }

  create(actor: Actor, name: string): ResultAsync<TodoList, InvalidInput | LimitExceeded | StoreUnavailable>;
  create(
    actor: Actor,
    name: string,
    options: CreateListOptions,
  ): ResultAsync<TodoList, ListError | LimitExceeded>;
  create(
    actor: Actor,
    name: string,
    { id = null, operationId }: CreateListOptions = {},
  ): ResultAsync<TodoList, ListError | LimitExceeded> {
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['createList', name, id?.toLowerCase() ?? null] },
      (transaction) =>
        steps(this, async function* () {
          const checked = yield* validate(newListSchema, { id, name });
          if (checked.id) yield* this.requireFreeId(checked.id, actor.id);
          const list: TodoList = { ownerId: actor.id, id: checked.id ?? this.ids.next(), name: checked.name };
          yield* this.add(transaction, list, 'CREATED');
          transaction.outcome = list.id;
          return ok(list);
        }),
      (created) => this.get(actor, created as TodoListId),
    );
  }

  rename(
    actor: Actor,
    id: string,
    name: string,
  ): ResultAsync<TodoList, InvalidInput | NotFound | Forbidden | StoreUnavailable>;
  rename(actor: Actor, id: string, name: string, options: Retryable): ResultAsync<TodoList, ListError>;
  rename(
    actor: Actor,
    id: string,
    name: string,
    { operationId }: Retryable = {},
  ): ResultAsync<TodoList, ListError> {
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['renameList', id.toLowerCase(), name] },
      (transaction) =>
        steps(this, async function* () {
          const checked = yield* validate(listNameSchema, { name });
          const list = yield* this.getOwn(transaction, id);
          const renamed = { ...list, ...checked };
          yield* transaction.updateList(list, renamed, 'UPDATED');
          return ok(renamed);
        }),
      () => this.get(actor, id),
    );
  }

  /** Deletes a list. Its todos stay, in its owner's inbox. */
  remove(actor: Actor, id: string): ResultAsync<TodoListId, NotFound | Forbidden | StoreUnavailable>;
  remove(actor: Actor, id: string, options: Retryable): ResultAsync<TodoListId, ListError>;
  remove(actor: Actor, id: string, { operationId }: Retryable = {}): ResultAsync<TodoListId, ListError> {
    const listId = id.toLowerCase() as TodoListId;
    return (
      this.get(actor, id)
        .andThen((list) => this.memberIds(actor, list))
        // This may be a retry, which only the transaction can tell.
        .orElse((error) => (error.kind === 'NotFound' ? ok([]) : err(error)))
        .andThen((alsoLock) =>
          this.transactions.runOnce(
            actor,
            { operationId, call: ['removeList', listId], alsoLock },
            (transaction) => this.getOwn(transaction, id).andThen((list) => this.drop(transaction, list)),
            () => okAsync(undefined),
          ),
        )
        .map(() => listId)
    );
  }

  @OnUndo(LIST_CHANGE)
  protected revert(
    transaction: TodoTransaction,
    { before, after }: { before: TodoList; after?: TodoList },
  ): ResultAsync<unknown, UndoError> {
    if (!after) return this.add(transaction, before, 'UNDONE');
    return this.lists
      .findMany(after.ownerId, [after.id])
      .andThen(([list]) => ensure(list?.name === after.name, CHANGED_SINCE))
      .andThen(() => transaction.updateList(after, before, 'UNDONE'));
  }

  private add(
    transaction: TodoTransaction,
    list: TodoList,
    kind: ActivityKind,
  ): ResultAsync<unknown, WriteFailure> {
    return this.lists
      .all(list.ownerId)
      .andThen(({ length }) => ensure(length < MAX_LISTS, TOO_MANY_LISTS))
      .andThen(() => transaction.insertList(list, kind));
  }

  /** Deletes a list inside a transaction that holds its members' locks. */
  drop(transaction: TodoTransaction, list: TodoList, kind: ActivityKind | null = 'DELETED'): Stored<unknown> {
    return steps(this, async function* () {
      yield* this.hooks.call(BeforeListDeleted, transaction, list);
      const pacer = new Pacer();
      for (;;) {
        const todos = yield* this.todos.list(list.ownerId, { listId: list.id }, 'POSITION', {
          limit: TODOS_AT_A_TIME,
        });
        yield* transaction.updateAll(todos, { listId: null }, { kind: 'UPDATED' }).mapErr(neverRefused);
        if (todos.length < TODOS_AT_A_TIME) return await transaction.deleteList(list, kind);
        if (pacer.isDue) await pacer.pause();
      }
    });
  }

  /**
   * CalDAV knows an inbox by its user's id as it knows a list by its own, so no list may have a user's id either.
   * A deleted list's id stays its owner's while they can undo the deletion.
   */
  private requireFreeId(id: TodoListId, owner: UserId): ResultAsync<void, Conflict | StoreUnavailable> {
    return together([
      this.lists.isTaken(id),
      this.users?.players([id as string as UserId]),
      this.journal.isReserved(id, owner),
    ]).andThen(([isTaken, users, isReserved]) => ensure(!isTaken && !isReserved && !users?.length, ID_TAKEN));
  }
}
