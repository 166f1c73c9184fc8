import { Injectable } from '@nestjs/common';
import { ok, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { Pager, type PageRequest, type PageResult, type Slice } from '../../../platform/paging/paging.js';
import { parseId } from '../../../platform/random/ids.js';
import type { NotFound } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Nullable, uuid } from '../../../platform/text/validation.js';
import type { ActivityKind, JournalEntry } from '../model/journal-entry.js';
import type { Scope } from '../model/permissions.js';
import type { ActivityCriteria } from '../ports/journal.repository.js';
import { TodoAccess } from '../read/todo-access.js';
import { Journal } from '../write/journal.js';
import { TodoListService } from './todo-list.service.js';

export type ActivityRequest = PageRequest &
  Nullable<{ todoId: string; listId: string; kind: ActivityKind; withLists: boolean }>;

/** Within a journal the number gives the order. Between journals the time does, and then the owner. */
type Key = readonly [at: number, owner: UserId, number: number];

const pager = new Pager<JournalEntry, Key>(
  'activity',
  z.tuple([z.int(), uuid<'user'>(), z.int()]),
  ({ at, ownerId, number }) => [at, ownerId, number],
);

@Injectable()
export class ActivityService {
  constructor(
    private readonly journal: Journal,
    private readonly access: TodoAccess,
    private readonly lists: TodoListService,
  ) {}

  /** Gives the history, newest first. A member sees what happened in the lists that are shared with them. */
  page(actor: Actor, request: ActivityRequest): PageResult<JournalEntry, NotFound> {
    const { entries, expiry: later } = this.journal;
    return steps(this, async function* () {
      const permissions = yield* this.access.permissionsOf(actor);
      const todoId = request.todoId == null ? undefined : yield* parseId('todo', request.todoId);
      // A todo that has been deleted still has its history.
      if (todoId && (yield* this.list(permissions.scopes, { later, todoId }, { limit: 1 })).length === 0)
        yield* this.access.getTodo(permissions, todoId);
      const list = request.listId == null ? undefined : yield* this.lists.get(permissions, request.listId);
      const scopes = list ? [{ ownerId: list.ownerId, listIds: [list.id] }] : permissions.scopes;
      const criteria = { later, todoId, kind: request.kind ?? undefined, withoutLists: !request.withLists };
      const count = (): Stored<number> =>
        ResultAsync.combine(scopes.map((scope) => entries.countActivity(scope, criteria))).map(sum);
      return ok(yield* pager.page(request, (slice) => this.list(scopes, criteria, slice), count));
    });
  }

  private list(
    scopes: readonly Scope[],
    criteria: ActivityCriteria,
    { after, limit }: Slice<Key>,
  ): Stored<JournalEntry[]> {
    const read = (scope: Scope): Stored<JournalEntry[]> => {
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
function merged(journals: JournalEntry[][], limit: number): JournalEntry[] {
  const isNewer = ([a]: JournalEntry[], [b]: JournalEntry[]): boolean =>
    a !== undefined && (!b || a.at > b.at || (a.at === b.at && a.ownerId > b.ownerId));
  const next = (): JournalEntry[] =>
    journals.reduce((newest, journal) => (isNewer(journal, newest) ? journal : newest)).splice(0, 1);
  return Array.from({ length: limit }, next).flat();
}
