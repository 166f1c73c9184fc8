import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import type {
  Forbidden,
  InvalidInput,
  LimitExceeded,
  NotFound,
  StoreUnavailable,
} from '../../../platform/core/errors.js';
import { IDS, parseId, type Ids } from '../../../platform/core/ids.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { ensure, found, steps, type Stored } from '../../../platform/core/results.js';
import { validate } from '../../../platform/core/validation.js';
import { Inject } from '../../../layer/index.js';
import { homeOf, Reach } from '../access/reach.js';
import { TodoAccess } from '../access/todo-access.js';
import { TodoView } from '../queries/todo-view.js';
import type { Operation } from '../history/operation.js';
import { keyOf, type TodoKey } from '../queries/todo-query.js';
import { TodoEditor } from '../todo-editor.js';
import { TODOS_AT_A_TIME } from '../todo-size.js';
import { TODO_REPOSITORY, type OpenCount, type TodoRepository } from '../todo.repository.js';
import { listNameSchema, MAX_LISTS, TOO_MANY_LISTS, type TodoList, type TodoListId } from './todo-list.js';
import { findLists, TODO_LIST_REPOSITORY, type TodoListRepository } from './todo-list.repository.js';

type Farewell = (operation: Operation, list: TodoList) => Stored<unknown>;

@Injectable()
export class TodoListService {
  private readonly farewells: Farewell[] = [];

  constructor(
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly access: TodoAccess,
    private readonly editor: TodoEditor,
  ) {}

  get(actor: Actor, id: string): ResultAsync<TodoList, NotFound | StoreUnavailable> {
    return parseId('list', id)
      .asyncAndThen((listId) => this.findMany(actor, [listId]))
      .andThen(([list]) => found('list')(list));
  }

  /** The actor's own and those that are shared with them, oldest first. */
  all(actor: Actor): Stored<TodoList[]> {
    return steps(this, async function* () {
      const shared = yield* findLists(this.lists, (yield* this.access.reachOf(actor)).grants);
      const own = yield* this.lists.all(actor.id);
      return ok(shared.length === 0 ? own : [...own, ...shared].sort((a, b) => (a.id < b.id ? -1 : 1)));
    });
  }

  findMany(actor: Actor, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.lists.findMany(actor.id, ids).andThen((own) => {
      if (own.length === ids.length) return ok(own);
      return this.access
        .reachOf(actor)
        .andThen(({ grants }) =>
          findLists(
            this.lists,
            grants.filter(({ listId }) => ids.includes(listId)),
          ),
        )
        .map((shared) => [...own, ...shared]);
    });
  }

  countOpen(actor: Actor, ids: readonly TodoListId[]): Stored<OpenCount[]> {
    return this.access.reachOf(actor).andThen((reach) => new TodoView(this.todos, reach).countOpen(ids));
  }

  getOwn({ actor }: Operation, id: string): ResultAsync<TodoList, NotFound | Forbidden | StoreUnavailable> {
    return this.get(actor, id).andThrough((list) => actor.toOwn(list));
  }

  memberIds(actor: Actor, list: TodoList): Stored<UserId[]> {
    return this.access
      .membersOf(new Reach(actor), [homeOf(list)])
      .map((members) => members.map(({ userId }) => userId));
  }

  /** Lets a feature act before a list is deleted, in the same operation and with its members locked. */
  beforeRemoval(farewell: Farewell): void {
    this.farewells.push(farewell);
  }

  create(actor: Actor, name: string): ResultAsync<TodoList, InvalidInput | LimitExceeded | StoreUnavailable> {
    return this.editor.run(actor, (operation) =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        yield* ensure((yield* this.lists.all(actor.id)).length < MAX_LISTS, TOO_MANY_LISTS);
        const list: TodoList = { ownerId: actor.id, id: this.ids.next(), ...checked };
        yield* this.lists.insert(list);
        operation.announcements.listChanged(homeOf(list));
        return ok(list);
      }),
    );
  }

  rename(
    actor: Actor,
    id: string,
    name: string,
  ): ResultAsync<TodoList, InvalidInput | NotFound | Forbidden | StoreUnavailable> {
    return this.editor.run(actor, (operation) =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        const list = { ...(yield* this.getOwn(operation, id)), ...checked };
        yield* this.lists.update(list);
        operation.announcements.listChanged(homeOf(list));
        operation.announcements.reset(homeOf(list));
        return ok(list);
      }),
    );
  }

  /** Its todos stay, in no list. */
  remove(actor: Actor, id: string): ResultAsync<TodoListId, NotFound | Forbidden | StoreUnavailable> {
    const work = (operation: Operation): ResultAsync<TodoListId, NotFound | Forbidden | StoreUnavailable> =>
      this.getOwn(operation, id)
        .andThrough((list) => this.drop(operation, list))
        .map((list) => list.id);
    return this.get(actor, id)
      .andThen((list) => this.memberIds(actor, list))
      .andThen((members) => this.editor.run(actor, work, members));
  }

  /** The same, as a step of an operation. */
  drop(operation: Operation, list: TodoList): Stored<unknown> {
    const { ownerId, id: listId } = list;
    return steps(this, async function* () {
      for (const farewell of this.farewells) yield* farewell(operation, list);
      operation.announcements.listChanged(homeOf(list));
      operation.announcements.reset(homeOf(list));
      const pacer = new Pacer();
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* this.todos.list(ownerId, { listId }, 'POSITION', {
          after,
          limit: TODOS_AT_A_TIME,
        });
        yield* operation.record(
          todos.flatMap((todo) => operation.difference(todo, { ...todo, listId: null }, { kind: 'UPDATED' })),
        );
        const last = todos[TODOS_AT_A_TIME - 1];
        if (!last) break;
        after = keyOf(last, 'POSITION');
        if (pacer.isDue) await pacer.pause();
      }
      yield* this.todos.clearList(ownerId, listId, operation.now);
      return await this.lists.remove(ownerId, listId);
    });
  }
}
