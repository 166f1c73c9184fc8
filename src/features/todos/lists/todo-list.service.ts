import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/core/actor.js';
import type {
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
import type { Operation } from '../history/operation.js';
import { keyOf, type TodoKey } from '../queries/todo-query.js';
import { TodoEditor } from '../todo-editor.js';
import { TODOS_AT_A_TIME } from '../todo-size.js';
import { TODO_REPOSITORY, type OpenCount, type TodoRepository } from '../todo.repository.js';
import { listNameSchema, MAX_LISTS, TOO_MANY_LISTS, type TodoList, type TodoListId } from './todo-list.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from './todo-list.repository.js';

@Injectable()
export class TodoListService {
  constructor(
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly editor: TodoEditor,
  ) {}

  get(actor: Actor, id: string): ResultAsync<TodoList, NotFound | StoreUnavailable> {
    return parseId('list', id)
      .asyncAndThen((listId) => this.findMany(actor, [listId]))
      .andThen(([list]) => found('list')(list));
  }

  all(actor: Actor): Stored<TodoList[]> {
    return this.lists.all(actor.id);
  }

  findMany(actor: Actor, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.lists.findMany(actor.id, ids);
  }

  countOpen(actor: Actor, ids: readonly TodoListId[]): Stored<OpenCount[]> {
    return this.todos.countOpen(actor.id, ids);
  }

  create(actor: Actor, name: string): ResultAsync<TodoList, InvalidInput | LimitExceeded | StoreUnavailable> {
    return this.editor.run(actor, (operation) =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        yield* ensure((yield* this.all(actor)).length < MAX_LISTS, TOO_MANY_LISTS);
        const list: TodoList = { ownerId: actor.id, id: this.ids.next(), ...checked };
        yield* this.lists.insert(list);
        operation.announcements.addLists();
        return ok(list);
      }),
    );
  }

  rename(
    actor: Actor,
    id: string,
    name: string,
  ): ResultAsync<TodoList, InvalidInput | NotFound | StoreUnavailable> {
    return this.editor.run(actor, (operation) =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        const list = { ...(yield* this.get(actor, id)), ...checked };
        yield* this.lists.update(list);
        operation.announcements.addLists();
        operation.announcements.reset();
        return ok(list);
      }),
    );
  }

  /** Its todos stay, in no list. */
  remove(actor: Actor, id: string): ResultAsync<TodoListId, NotFound | StoreUnavailable> {
    return this.editor.run(actor, (operation) =>
      this.get(actor, id)
        .andThrough((list) => this.drop(operation, list))
        .map((list) => list.id),
    );
  }

  /** The same, as a step of an operation. */
  drop(operation: Operation, { ownerId, id: listId }: TodoList): Stored<unknown> {
    return steps(this, async function* () {
      operation.announcements.addLists();
      operation.announcements.reset();
      const pacer = new Pacer();
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* this.todos.list(ownerId, { listId }, 'POSITION', {
          after,
          limit: TODOS_AT_A_TIME,
        });
        yield* operation.record(
          todos.map((todo) => operation.difference(todo, { ...todo, listId: null }, { kind: 'UPDATED' })),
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
