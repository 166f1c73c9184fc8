import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../../platform/core/clock.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/core/errors.js';
import { pageSize } from '../../../platform/core/paging.js';
import type { ReadAllowance } from '../../../platform/core/read-allowance.js';
import { steps } from '../../../platform/core/results.js';
import { validate } from '../../../platform/core/validation.js';
import type { Head } from '../history/entry.js';
import { Journal } from '../history/journal.js';
import type { TodoList } from '../lists/todo-list.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { TodoQueryService } from '../queries/todo-query.service.js';
import type { Todo, TodoId } from '../todo.js';
import { readCursor, writeCursor, type SyncCursor } from './sync-cursor.js';

export interface ChangeSet {
  readonly reset: boolean;
  readonly todos: readonly Todo[];
  readonly removedTodoIds: readonly TodoId[];
  readonly lists: readonly TodoList[];
  readonly cursor: string;
  readonly hasMore: boolean;
}

interface Step extends Pick<ChangeSet, 'todos' | 'removedTodoIds'> {
  readonly next: SyncCursor;
}

interface Asked<Refusal> {
  readonly actor: Actor;
  readonly first: number;
  readonly allowance: ReadAllowance<Refusal> | undefined;
}

type SyncError = InvalidInput | NotFound | StoreUnavailable;

const sizeSchema = z.object({ first: pageSize });

/**
 * Lets a client catch up. A place in the journal is always read before the todos, so they are never older than
 * the cursor says. If one is newer, it comes again, which does no harm.
 */
@Injectable()
export class SyncService {
  constructor(
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly queries: TodoQueryService,
    private readonly lists: TodoListService,
  ) {}

  /** Without a cursor that holds, it starts with all todos, and then goes on with what has changed meanwhile. */
  changes<Refusal = never>(
    actor: Actor,
    since: string | null | undefined,
    first: number,
    allowance?: ReadAllowance<Refusal>,
  ): ResultAsync<ChangeSet, SyncError | NoInfer<Refusal>> {
    const asked = { actor, first, allowance };
    const { entries } = this.journal;
    return steps(this, async function* () {
      yield* validate(sizeSchema, { first });
      const [epoch, head] = [yield* entries.epoch(), yield* entries.head(actor.id)];
      const given = since == null ? undefined : readCursor(since);
      const holds = given?.owner === actor.id && given.epoch === epoch && given.madeAt > this.journal.expiry;
      const followed = holds ? yield* this.follow(asked, given, head) : undefined;
      const start = { owner: actor.id, epoch, number: head.number, entryId: head.entryId, madeAt: 0 };
      const { next, ...changes } = followed ?? (yield* this.everything(asked, start));
      return ok({
        ...changes,
        reset: since != null && !followed,
        lists: yield* this.lists.all(actor),
        cursor: writeCursor({ ...next, madeAt: this.clock.now() }),
        hasMore: next.after !== undefined || next.number < head.number,
      });
    });
  }

  /** Undefined if the journal does not go on from the cursor. */
  private follow<Refusal>(
    asked: Asked<Refusal>,
    cursor: SyncCursor,
    head: Head,
  ): ResultAsync<Step | undefined, SyncError | Refusal> {
    const { actor, first, allowance } = asked;
    const { number, entryId, after } = cursor;
    return steps(this, async function* () {
      const read = yield* this.journal.entries.entries(actor.id, [
        number,
        Math.min(head.number, number + (after ? 1 : first)),
      ]);
      // The cursor's own entry may have been swept, though all after it are there.
      const own =
        number === head.number
          ? head.entryId
          : (read.find((entry) => entry.number === number)?.id ?? entryId);
      const later = read.filter((entry) => entry.number > number);
      const isWhole = later.length === Math.min(head.number - number, after ? 1 : first);
      if (own !== entryId || !isWhole) return ok(undefined);
      if (after) return await this.everything(asked, cursor);

      const ids = [...new Set(later.flatMap(({ todoId }) => todoId ?? []))];
      const { todos, covered } = yield* this.queries.findWithin(actor, ids, allowance);
      const stop = later.findIndex(({ todoId }) => todoId === ids[covered]);
      const last = stop === -1 ? later.at(-1) : later[stop - 1];
      const present = new Set(todos.map(({ id }) => id));
      return ok({
        todos,
        removedTodoIds: ids.slice(0, covered).filter((id) => !present.has(id)),
        next: last ? { ...cursor, number: last.number, entryId: last.id } : cursor,
      });
    });
  }

  /** By when they were made, as no change moves a todo in that order. */
  private everything<Refusal>(
    { actor, first, allowance }: Asked<Refusal>,
    cursor: SyncCursor,
  ): ResultAsync<Step, SyncError | Refusal> {
    return this.queries
      .page(actor, { orderBy: 'NEWEST', first, after: cursor.after }, allowance)
      .map((page) => {
        const last = page.hasNextPage ? page.nodes.at(-1) : undefined;
        return {
          todos: page.nodes,
          removedTodoIds: [],
          next: { ...cursor, after: last && page.cursorOf(last) },
        };
      });
  }
}
