import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { CLOCK, type Clock } from '../../../platform/time/clock.js';
import type { InvalidInput, NotFound, StoreUnavailable } from '../../../platform/results/errors.js';
import { pageSize } from '../../../platform/paging/paging.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import { steps } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { ProvidesGrants } from '../ports/grants.js';
import { TodoAccess } from '../read/todo-access.js';
import { Journal } from '../write/journal.js';
import type { TodoList } from '../model/todo-list.js';
import { TodoListService } from './todo-list.service.js';
import { TodoQueryService } from './todo-query.service.js';
import type { Todo, TodoId } from '../model/todo.js';
import { UserFeeds, type FeedPositions } from '../read/user-feeds.js';
import { hadSharing, readCursor, writeCursor, type SyncCursor } from '../read/sync-cursor.js';

export interface ChangeSet {
  readonly reset: boolean;
  readonly todos: readonly Todo[];
  readonly removedTodoIds: readonly TodoId[];
  readonly lists: readonly TodoList[];
  readonly cursor: string;
  readonly hasMore: boolean;
}

interface SyncPage extends Pick<ChangeSet, 'todos' | 'removedTodoIds'> {
  readonly next: Pick<SyncCursor, 'places' | 'after'>;
}

interface SyncRequest<Refusal> {
  readonly feeds: UserFeeds;
  readonly first: number;
  readonly allowance: ReadAllowance<Refusal> | undefined;
}

type SyncError = InvalidInput | NotFound | StoreUnavailable;

const sizeSchema = z.object({ first: pageSize });

/**
 * Lets a client catch up. The change feeds are opened before the todos are read, so a todo is never older
 * than the cursor says. If one is newer, it is sent again, which does no harm.
 */
@Injectable()
export class SyncService {
  constructor(
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly access: TodoAccess,
    private readonly queries: TodoQueryService,
    private readonly lists: TodoListService,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Gives what has changed since a cursor. Without a valid one, it pages through all todos first. */
  changes<Refusal = never>(
    actor: Actor,
    since: string | null | undefined,
    first: number,
    allowance?: ReadAllowance<Refusal>,
  ): ResultAsync<ChangeSet, SyncError | NoInfer<Refusal>> {
    const { entries } = this.journal;
    return steps(this, async function* () {
      yield* validate(sizeSchema, { first });
      const [epoch, feeds] = [yield* entries.epoch(), yield* UserFeeds.open(entries, this.access, actor)];
      const request = { feeds, first, allowance };
      const given = since == null ? undefined : readCursor(since);
      const sharing = this.hooks.of(ProvidesGrants).length > 0;
      const isValid =
        given?.user === actor.id &&
        given.epoch === epoch &&
        given.madeAt > this.journal.expiry &&
        (hadSharing(given) ?? sharing) === sharing;
      const followed = isValid
        ? yield* this.follow(request, feeds.resume(given.places), given.after)
        : undefined;
      const { next, ...changes } = followed ?? (yield* this.listAll(request, feeds.heads));
      return ok({
        ...changes,
        reset: since != null && !followed,
        lists: yield* this.lists.all(feeds.permissions),
        cursor: writeCursor({ user: actor.id, epoch, sharing, ...next, madeAt: this.clock.now() }),
        hasMore: next.after !== undefined || feeds.isBehind(next.places),
      });
    });
  }

  /** Gives the next page, or undefined if the feeds can't be followed from these positions. */
  private follow<Refusal>(
    request: SyncRequest<Refusal>,
    places: FeedPositions,
    after: string | undefined,
  ): ResultAsync<SyncPage | undefined, SyncError | Refusal> {
    const { feeds, first, allowance } = request;
    return steps(this, async function* () {
      const later = yield* feeds.after(places, after ? 1 : first);
      if (!later) return ok(undefined);
      if (after) return await this.listAll(request, places, after);

      const ids = [...new Set(later.flatMap((entry) => feeds.todoOf(entry) ?? []))];
      const { todos, covered } = yield* this.queries.findWithin(feeds.permissions, ids, allowance);
      const stop = later.findIndex((entry) => feeds.todoOf(entry) === ids[covered]);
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

  /** Pages through all todos by creation time, because no change moves a todo in that order. */
  private listAll<Refusal>(
    { feeds, first, allowance }: SyncRequest<Refusal>,
    places: FeedPositions,
    after?: string,
  ): ResultAsync<SyncPage, SyncError | Refusal> {
    return this.queries
      .page(feeds.permissions, { orderBy: 'NEWEST', first, after }, allowance)
      .map((page) => {
        const last = page.hasNextPage ? page.nodes.at(-1) : undefined;
        return {
          todos: page.nodes,
          removedTodoIds: [],
          next: { places, after: last && page.cursorOf(last) },
        };
      });
  }
}
