import { Injectable } from '@nestjs/common';
import { ok, okAsync, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '../../../platform/core/actor.js';
import { DAY_MS } from '../../../platform/core/clock.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/core/errors.js';
import { Pager, type PageRequest, type PageResult, type Slice } from '../../../platform/core/paging.js';
import type { ReadAllowance } from '../../../platform/core/read-allowance.js';
import type { Stored } from '../../../platform/core/results.js';
import { uuid } from '../../../platform/core/validation.js';
import { Inject } from '../../../layer/index.js';
import { LAST_DATE, utcMidnight } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import type { Todo, TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { completedOrderKey, inCompletedOrder } from './completed-order.js';
import { extrasOf } from './todo-extras.js';
import { mergeStrands, strandsAfter } from './due-order.js';
import { toCriteria, type TodoFilter } from './todo-filter.js';
import { byPosition, DueKind, keyOf, type WideCriteria, type TodoKey, type WideOrder } from './todo-query.js';
import { TodoReader, type Read, type TodosWithin } from './todo-reader.js';
import type { SkimmedTodo } from './todo-weight.js';

const id = uuid<'todo'>();
const instant = z
  .int()
  .min(utcMidnight('0001-01-01') - DAY_MS)
  .max(utcMidnight(LAST_DATE) + 2 * DAY_MS);

function pager(order: WideOrder, key: z.ZodType<TodoKey>): Pager<Todo, TodoKey> {
  return new Pager(order, key, (todo) =>
    order === 'COMPLETED' ? completedOrderKey(todo) : keyOf(todo, order),
  );
}

const PAGERS: Record<WideOrder, Pager<Todo, TodoKey>> = {
  POSITION: pager('POSITION', z.tuple([z.int(), id])),
  DUE: pager('DUE', z.tuple([z.enum(DueKind), instant, id])),
  PRIORITY: pager('PRIORITY', z.tuple([z.int32(), z.int(), id])),
  NEWEST: pager('NEWEST', z.tuple([z.int(), id])),
  COMPLETED: pager('COMPLETED', z.tuple([z.literal([0, 1]), z.int(), id])),
};

export interface TodoPageRequest extends PageRequest {
  readonly filter?: TodoFilter | null;
  readonly orderBy?: WideOrder;
}

@Injectable()
export class TodoQueryService {
  private readonly reader: TodoReader;

  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly lists: TodoListService,
  ) {
    this.reader = new TodoReader(todos);
  }

  /** A page of heavy todos ends early, with `hasNextPage` set. */
  page<Refusal = never>(
    actor: Actor,
    request: TodoPageRequest,
    allowance?: ReadAllowance<Refusal>,
  ): PageResult<Todo, NotFound | NoInfer<Refusal>> {
    const order = request.orderBy ?? 'POSITION';
    const page = (criteria: WideCriteria): PageResult<Todo, Refusal> =>
      PAGERS[order]
        .page(
          request,
          (slice) => this.list(actor, criteria, order, slice),
          () => extrasOf(this.todos).count(actor.id, criteria),
        )
        .andThen((skimmed) => this.reader.fillPage(actor.id, skimmed, allowance, () => page(criteria)));
    return request.filter ? this.criteria(actor, request.filter).andThen(page) : page({});
  }

  /** The todos of as many of the first ids as fit in a page, and of one at least. */
  findWithin<Refusal = never>(
    actor: Actor,
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<TodosWithin, NoInfer<Refusal>> {
    return this.reader.within(actor.id, ids, allowance);
  }

  /** Without an allowance, it reads them whatever they weigh. */
  findMany<Refusal = never>(
    actor: Actor,
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<Todo[], NoInfer<Refusal>> {
    return allowance ? this.reader.all(actor.id, { ids }, allowance) : this.todos.findMany(actor.id, ids);
  }

  /** Without an allowance, it reads them whatever they weigh. */
  subtasksOf<Refusal = never>(
    actor: Actor,
    parents: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<Todo[], NoInfer<Refusal>> {
    if (!allowance) return this.todos.childrenOf(actor.id, parents);
    return this.reader.all(actor.id, { parents }, allowance).andThen((todos) => ok(todos.sort(byPosition)));
  }

  private criteria(
    actor: Actor,
    filter: TodoFilter,
  ): ResultAsync<WideCriteria, InvalidInput | NotFound | StoreUnavailable> {
    return toCriteria(filter, actor.timeZone).asyncAndThen((criteria) =>
      filter.listId == null
        ? okAsync(criteria)
        : this.lists.get(actor, filter.listId).map((list) => ({ ...criteria, listId: list.id })),
    );
  }

  private list(
    actor: Actor,
    criteria: WideCriteria,
    order: WideOrder,
    slice: Slice<TodoKey>,
  ): Stored<SkimmedTodo[]> {
    if (order === 'COMPLETED') return inCompletedOrder(extrasOf(this.todos), actor.id, criteria, slice);
    const skim = (criteria: WideCriteria, { after, limit }: Slice<TodoKey>): Stored<SkimmedTodo[]> =>
      this.reader.skim(actor.id, { criteria, order, after }, limit);
    if (order !== 'DUE') return skim(criteria, slice);
    const strands = strandsAfter(criteria.due, slice, actor.timeZone).map((strand) =>
      skim({ ...criteria, due: strand.due }, strand.slice),
    );
    return ResultAsync.combine(strands).map((read) => mergeStrands(read, slice.limit, actor.timeZone));
  }
}
