import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { CLOCK, type Clock } from '../../../platform/time/clock.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/results/errors.js';
import { pageSize } from '../../../platform/paging/paging.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import { steps } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { TodoAccess } from '../read/todo-access.js';
import { Journal } from '../write/journal.js';
import type { TodoList } from '../model/todo-list.js';
import { TodoListService } from './todo-list.service.js';
import { TodoQueryService } from './todo-query.service.js';
import type { Todo, TodoId } from '../model/todo.js';
import { JournalView, type Places } from '../read/journal-view.js';
import { readCursor, writeCursor, type SyncCursor } from '../read/sync-cursor.js';

export interface ChangeSet {
  readonly reset: boolean;
  readonly todos: readonly Todo[];
  readonly removedTodoIds: readonly TodoId[];
  readonly lists: readonly TodoList[];
  readonly cursor: string;
  readonly hasMore: boolean;
}

interface Step extends Pick<ChangeSet, 'todos' | 'removedTodoIds'> {
  readonly next: Pick<SyncCursor, 'places' | 'after'>;
}

interface Asked<Refusal> {
  readonly view: JournalView;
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
    private readonly access: TodoAccess,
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
    const { entries } = this.journal;
    return steps(this, async function* () {
      yield* validate(sizeSchema, { first });
      const [epoch, view] = [yield* entries.epoch(), yield* JournalView.open(entries, this.access, actor)];
      const asked = { view, first, allowance };
      const given = since == null ? undefined : readCursor(since);
      const holds = given?.user === actor.id && given.epoch === epoch && given.madeAt > this.journal.expiry;
      const followed = holds ? yield* this.follow(asked, view.resume(given.places), given.after) : undefined;
      const { next, ...changes } = followed ?? (yield* this.everything(asked, view.heads));
      return ok({
        ...changes,
        reset: since != null && !followed,
        lists: yield* this.lists.all(view.permissions),
        cursor: writeCursor({ user: actor.id, epoch, ...next, madeAt: this.clock.now() }),
        hasMore: next.after !== undefined || view.isBehind(next.places),
      });
    });
  }

  /** Undefined if the journals do not go on from these places. */
  private follow<Refusal>(
    asked: Asked<Refusal>,
    places: Places,
    after: string | undefined,
  ): ResultAsync<Step | undefined, SyncError | Refusal> {
    const { view, first, allowance } = asked;
    return steps(this, async function* () {
      const later = yield* view.after(places, after ? 1 : first);
      if (!later) return ok(undefined);
      if (after) return await this.everything(asked, places, after);

      const ids = [...new Set(later.flatMap((entry) => view.todoOf(entry) ?? []))];
      const { todos, covered } = yield* this.queries.findWithin(view.permissions, ids, allowance);
      const stop = later.findIndex((entry) => view.todoOf(entry) === ids[covered]);
      const next = { ...places };
      for (const { ownerId, number, id } of stop === -1 ? later : later.slice(0, stop))
        next[ownerId] = { number, entryId: id };
      const present = new Set(todos.map(({ id }) => id));
      return ok({
        todos,
        removedTodoIds: ids.slice(0, covered).filter((id) => !present.has(id)),
        next: { places: next },
      });
    });
  }

  /** By when they were made, as no change moves a todo in that order. */
  private everything<Refusal>(
    { view, first, allowance }: Asked<Refusal>,
    places: Places,
    after?: string,
  ): ResultAsync<Step, SyncError | Refusal> {
    return this.queries.page(view.permissions, { orderBy: 'NEWEST', first, after }, allowance).map((page) => {
      const last = page.hasNextPage ? page.nodes.at(-1) : undefined;
      return { todos: page.nodes, removedTodoIds: [], next: { places, after: last && page.cursorOf(last) } };
    });
  }
}
