import { Injectable } from '@nestjs/common';
import { okAsync, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '../../../platform/core/actor.js';
import { DAY_MS } from '../../../platform/core/clock.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/core/errors.js';
import { Pager, type PageRequest, type PageResult, type Slice } from '../../../platform/core/paging.js';
import type { Stored } from '../../../platform/core/results.js';
import { uuid } from '../../../platform/core/validation.js';
import { Inject } from '../../../layer/index.js';
import { LAST_DATE, utcMidnight } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import type { Todo, TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { mergeStrands, strandsAfter } from './due-order.js';
import { toCriteria, type TodoFilter } from './todo-filter.js';
import { DueKind, keyOf, type TodoCriteria, type TodoKey, type TodoOrder } from './todo-query.js';

const id = uuid<'todo'>();
const instant = z
  .int()
  .min(utcMidnight('0001-01-01') - DAY_MS)
  .max(utcMidnight(LAST_DATE) + 2 * DAY_MS);

function pager(order: TodoOrder, key: z.ZodType<TodoKey>): Pager<Todo, TodoKey> {
  return new Pager(order, key, (todo) => keyOf(todo, order));
}

const PAGERS: Record<TodoOrder, Pager<Todo, TodoKey>> = {
  POSITION: pager('POSITION', z.tuple([z.int(), id])),
  DUE: pager('DUE', z.tuple([z.enum(DueKind), instant, id])),
  PRIORITY: pager('PRIORITY', z.tuple([z.int32(), z.int(), id])),
  NEWEST: pager('NEWEST', z.tuple([z.int(), id])),
};

export interface TodoPageRequest extends PageRequest {
  readonly filter?: TodoFilter | null;
  readonly orderBy?: TodoOrder;
}

@Injectable()
export class TodoQueryService {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly lists: TodoListService,
  ) {}

  page(actor: Actor, request: TodoPageRequest): PageResult<Todo, NotFound> {
    const order = request.orderBy ?? 'POSITION';
    const page = (criteria: TodoCriteria): PageResult<Todo> =>
      PAGERS[order].page(
        request,
        (slice) => this.list(actor, criteria, order, slice),
        () => this.todos.count(actor.id, criteria),
      );
    return request.filter ? this.criteria(actor, request.filter).andThen(page) : page({});
  }

  findMany(actor: Actor, ids: readonly TodoId[]): Stored<Todo[]> {
    return this.todos.findMany(actor.id, ids);
  }

  subtasksOf(actor: Actor, parents: readonly TodoId[]): Stored<Todo[]> {
    return this.todos.childrenOf(actor.id, parents);
  }

  private criteria(
    actor: Actor,
    filter: TodoFilter,
  ): ResultAsync<TodoCriteria, InvalidInput | NotFound | StoreUnavailable> {
    return toCriteria(filter, actor.timeZone).asyncAndThen((criteria) =>
      filter.listId == null
        ? okAsync(criteria)
        : this.lists.get(actor, filter.listId).map((list) => ({ ...criteria, listId: list.id })),
    );
  }

  private list(
    actor: Actor,
    criteria: TodoCriteria,
    order: TodoOrder,
    slice: Slice<TodoKey>,
  ): Stored<Todo[]> {
    if (order !== 'DUE') return this.todos.list(actor.id, criteria, order, slice);
    const strands = strandsAfter(criteria.due, slice, actor.timeZone).map((strand) =>
      this.todos.list(actor.id, { ...criteria, due: strand.due }, order, strand.slice),
    );
    return ResultAsync.combine(strands).map((read) => mergeStrands(read, slice.limit, actor.timeZone));
  }
}
