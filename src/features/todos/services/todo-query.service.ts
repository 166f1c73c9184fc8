import { Injectable } from '@nestjs/common';
import { ok, okAsync, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { LAST_DATE, utcMidnight } from '../../../calendar/wall-clock.js';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { Pager, type PageRequest, type PageResult, type Slice } from '../../../platform/paging/paging.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import { uuid } from '../../../platform/text/validation.js';
import { DAY_MS } from '../../../platform/time/clock.js';
import {
  byPosition,
  DueKind,
  keyOf,
  type QueryCriteria,
  type QueryOrder,
  type TodoKey,
} from '../model/todo-query.js';
import type { TodoSet, TodoSummary } from '../model/todo-summary.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { completedOrderKey, inCompletedOrder } from '../read/completed-order.js';
import { mergeKinds, readsAfter } from '../read/due-order.js';
import { TodoAccess } from '../read/todo-access.js';
import { toCriteria, type TodoFilter } from '../read/todo-filter.js';
import { type Read, TodoReader, type TodosWithin } from '../read/todo-reader.js';
import { TodoListService } from './todo-list.service.js';

const id = uuid<'todo'>();
const instant = z
  .int()
  .min(utcMidnight('0001-01-01') - DAY_MS)
  .max(utcMidnight(LAST_DATE) + 2 * DAY_MS);

function pager(order: QueryOrder, key: z.ZodType<TodoKey>): Pager<Todo, TodoKey> {
  return new Pager(order, key, (todo) =>
    order === 'COMPLETED' ? completedOrderKey(todo) : keyOf(todo, order),
  );
}

const PAGERS: Record<QueryOrder, Pager<Todo, TodoKey>> = {
  POSITION: pager('POSITION', z.tuple([z.int(), id])),
  DUE: pager('DUE', z.tuple([z.enum(DueKind), instant, id])),
  PRIORITY: pager('PRIORITY', z.tuple([z.int32(), z.int(), id])),
  NEWEST: pager('NEWEST', z.tuple([z.int(), id])),
  COMPLETED: pager('COMPLETED', z.tuple([z.literal([0, 1]), z.int(), id])),
};

export interface TodoPageRequest extends PageRequest {
  readonly filter?: TodoFilter | null;
  readonly orderBy?: QueryOrder;
}

@Injectable()
export class TodoQueryService {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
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
    return this.access.permissionsOf(actor).andThen((permissions) => {
      const reader = new TodoReader(this.todos, permissions);
      const page = (criteria: QueryCriteria): PageResult<Todo, Refusal> =>
        PAGERS[order]
          .page(
            request,
            (slice) => list(reader, actor.timeZone, criteria, order, slice),
            () => reader.count(criteria),
          )
          .andThen((summaries) => reader.fillPage(summaries, allowance, () => page(criteria)));
      return request.filter ? this.criteria(permissions, request.filter).andThen(page) : page({});
    });
  }

  /** Reads the todos of as many of the first ids as fit in a page, and of one at least. */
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
    return this.access
      .permissionsOf(actor)
      .andThen((permissions) => ok(new TodoReader(this.todos, permissions)));
  }

  private criteria(
    actor: Actor,
    filter: TodoFilter,
  ): ResultAsync<QueryCriteria, InvalidInput | NotFound | StoreUnavailable> {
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
  criteria: QueryCriteria,
  order: QueryOrder,
  slice: Slice<TodoKey>,
): Stored<TodoSummary[]> {
  if (order === 'COMPLETED') return inCompletedOrder(reader, criteria, slice);
  const listSummaries = (criteria: QueryCriteria, { after, limit }: Slice<TodoKey>): Stored<TodoSummary[]> =>
    reader.listSummaries({ criteria, order, after }, limit);
  if (order !== 'DUE') return listSummaries(criteria, slice);
  const reads = readsAfter(criteria.due, slice, zone).map((ofKind) =>
    listSummaries({ ...criteria, due: ofKind.due }, ofKind.slice),
  );
  return ResultAsync.combine(reads).map((read) => mergeKinds(read, slice.limit, zone));
}
