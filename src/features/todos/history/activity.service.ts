import { Injectable } from '@nestjs/common';
import { ok, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import type { NotFound } from '../../../platform/core/errors.js';
import { parseId } from '../../../platform/core/ids.js';
import { Pager, type PageRequest, type PageResult, type Slice } from '../../../platform/core/paging.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { uuid, type Nullable } from '../../../platform/core/validation.js';
import type { Scope } from '../access/reach.js';
import { TodoAccess } from '../access/todo-access.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { TodoEditor } from '../todo-editor.js';
import type { ActivityKind, Entry } from './entry.js';
import { Journal } from './journal.js';
import type { ActivityCriteria } from './journal.repository.js';

export type ActivityRequest = PageRequest & Nullable<{ todoId: string; listId: string; kind: ActivityKind }>;

/** Within a journal the number gives the order. Between journals the time does, and then the owner. */
type Key = readonly [at: number, owner: UserId, number: number];

const pager = new Pager<Entry, Key>(
  'activity',
  z.tuple([z.int(), uuid<'user'>(), z.int()]),
  ({ at, ownerId, number }) => [at, ownerId, number],
);

@Injectable()
export class ActivityService {
  constructor(
    private readonly journal: Journal,
    private readonly access: TodoAccess,
    private readonly editor: TodoEditor,
    private readonly lists: TodoListService,
  ) {}

  /** Newest first. A member sees what happened in the lists that are shared with them. */
  page(actor: Actor, request: ActivityRequest): PageResult<Entry, NotFound> {
    const { entries, expiry: later } = this.journal;
    return steps(this, async function* () {
      const reach = yield* this.access.reachOf(actor);
      const todoId = request.todoId == null ? undefined : yield* parseId('todo', request.todoId);
      // A todo that has been deleted still has its history.
      if (todoId && (yield* this.list(reach.scopes, { later, todoId }, { limit: 1 })).length === 0)
        yield* this.editor.get(reach, todoId);
      const list = request.listId == null ? undefined : yield* this.lists.get(reach, request.listId);
      const scopes = list ? [{ ownerId: list.ownerId, listIds: [list.id] }] : reach.scopes;
      const criteria = { later, todoId, kind: request.kind ?? undefined };
      const count = (): Stored<number> =>
        ResultAsync.combine(scopes.map((scope) => entries.countActivity(scope, criteria))).map(sum);
      return ok(yield* pager.page(request, (slice) => this.list(scopes, criteria, slice), count));
    });
  }

  private list(
    scopes: readonly Scope[],
    criteria: ActivityCriteria,
    { after, limit }: Slice<Key>,
  ): Stored<Entry[]> {
    const read = (scope: Scope): Stored<Entry[]> => {
      const { entries } = this.journal;
      if (!after || after[1] === scope.ownerId)
        return entries.activity(scope, criteria, { after: after?.[2], limit });
      const earlier = scope.ownerId < after[1] ? after[0] + 1 : after[0];
      return entries.activity(scope, { ...criteria, earlier }, { limit });
    };
    return ResultAsync.combine(scopes.map(read)).map((journals) => merged(journals, limit));
  }
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** Each journal keeps its own order, even where the clocks of two instances have differed. */
function merged(journals: Entry[][], limit: number): Entry[] {
  const isNewer = ([a]: Entry[], [b]: Entry[]): boolean =>
    a !== undefined && (!b || a.at > b.at || (a.at === b.at && a.ownerId > b.ownerId));
  const next = (): Entry[] =>
    journals.reduce((newest, journal) => (isNewer(journal, newest) ? journal : newest)).splice(0, 1);
  return Array.from({ length: limit }, next).flat();
}
