import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../../platform/core/clock.js';
import type {
  InvalidInput,
  LimitExceeded,
  NotFound,
  StoreUnavailable,
} from '../../../platform/core/errors.js';
import { IDS, parseId, type Ids } from '../../../platform/core/ids.js';
import { ensure, found, steps, type Stored } from '../../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/core/unit-of-work.js';
import { validate } from '../../../platform/core/validation.js';
import { Inject } from '../../../layer/index.js';
import { TodoEvents } from '../todo-events.js';
import { TODO_REPOSITORY, type OpenCount, type TodoRepository } from '../todo.repository.js';
import { listNameSchema, MAX_LISTS, TOO_MANY_LISTS, type TodoList, type TodoListId } from './todo-list.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from './todo-list.repository.js';

@Injectable()
export class TodoListService {
  constructor(
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly events: TodoEvents,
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
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        yield* ensure((yield* this.all(actor)).length < MAX_LISTS, TOO_MANY_LISTS);
        const list: TodoList = { ownerId: actor.id, id: this.ids.next(), ...checked };
        yield* this.lists.insert(list);
        return ok(list);
      }),
    );
  }

  rename(
    actor: Actor,
    id: string,
    name: string,
  ): ResultAsync<TodoList, InvalidInput | NotFound | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const checked = yield* validate(listNameSchema, { name });
        const list = { ...(yield* this.get(actor, id)), ...checked };
        yield* this.lists.update(list);
        yield* this.events.announceReset(actor.id);
        return ok(list);
      }),
    );
  }

  /** Its todos stay, in no list. */
  remove(actor: Actor, id: string): ResultAsync<TodoListId, NotFound | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const list = yield* this.get(actor, id);
        yield* this.todos.clearList(actor.id, list.id, this.clock.now());
        yield* this.lists.remove(actor.id, list.id);
        yield* this.events.announceReset(actor.id);
        return ok(list.id);
      }),
    );
  }
}
