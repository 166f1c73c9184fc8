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
import { TodoAccess } from '../access/todo-access.js';
import { LAST_DATE, utcMidnight } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import type { Todo, TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { completedOrderKey, inCompletedOrder } from './completed-order.js';
import { mergeStrands, strandsAfter } from './due-order.js';
import { toCriteria, type TodoFilter } from './todo-filter.js';
import { byPosition, DueKind, keyOf, type WideCriteria, type TodoKey, type WideOrder } from './todo-query.js';
import { TodoReader, type Read, type TodosWithin } from './todo-reader.js';
import type { SkimmedTodo, TodoSet } from './todo-weight.js';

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
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly lists: TodoListService,
    private readonly access: TodoAccess,
  ) {}

  /** A page of heavy todos ends early, with `hasNextPage` set. */
  page<Refusal = never>(
    actor: Actor,
    request: TodoPageRequest,
    allowance?: ReadAllowance<Refusal>,
  ): PageResult<Todo, NotFound | NoInfer<Refusal>> {
    const order = request.orderBy ?? 'POSITION';
    return this.access.reachOf(actor).andThen((reach) => {
      const reader = new TodoReader(this.todos, reach);
      const page = (criteria: WideCriteria): PageResult<Todo, Refusal> =>
        PAGERS[order]
          .page(
            request,
            (slice) => list(reader, actor.timeZone, criteria, order, slice),
            () => reader.count(criteria),
          )
          .andThen((skimmed) => reader.fillPage(skimmed, allowance, () => page(criteria)));
      return request.filter ? this.criteria(reach, request.filter).andThen(page) : page({});
    });
  }

  /** The todos of as many of the first ids as fit in a page, and of one at least. */
  findWithin<Refusal = never>(
    actor: Actor,
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<TodosWithin, NoInfer<Refusal>> {
    return this.readerOf(actor).andThen((reader) => reader.within(ids, allowance));
  }

  /** Without an allowance, it reads them whatever they weigh. */
  findMany<Refusal = never>(
    actor: Actor,
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<Todo[], NoInfer<Refusal>> {
    return this.all(actor, { ids }, allowance);
  }

  /** Without an allowance, it reads them whatever they weigh. */
  subtasksOf<Refusal = never>(
    actor: Actor,
    parents: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<Todo[], NoInfer<Refusal>> {
    return this.all(actor, { parents }, allowance).andThen((todos) => ok(todos.sort(byPosition)));
  }

  private all<Refusal>(
    actor: Actor,
    set: TodoSet,
    allowance?: ReadAllowance<Refusal>,
  ): Read<Todo[], Refusal> {
    return this.readerOf(actor).andThen((reader) =>
      allowance ? reader.all(set, allowance) : reader.whole(set),
    );
  }

  private readerOf(actor: Actor): Stored<TodoReader> {
    return this.access.reachOf(actor).andThen((reach) => ok(new TodoReader(this.todos, reach)));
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
}

function list(
  reader: TodoReader,
  zone: string,
  criteria: WideCriteria,
  order: WideOrder,
  slice: Slice<TodoKey>,
): Stored<SkimmedTodo[]> {
  if (order === 'COMPLETED') return inCompletedOrder(reader, criteria, slice);
  const skim = (criteria: WideCriteria, { after, limit }: Slice<TodoKey>): Stored<SkimmedTodo[]> =>
    reader.skim({ criteria, order, after }, limit);
  if (order !== 'DUE') return skim(criteria, slice);
  const strands = strandsAfter(criteria.due, slice, zone).map((strand) =>
    skim({ ...criteria, due: strand.due }, strand.slice),
  );
  return ResultAsync.combine(strands).map((read) => mergeStrands(read, slice.limit, zone));
}
