import { Injectable } from '@nestjs/common';
import { ok, okAsync, ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { Pager, type PageRequest, type PageResult } from '../../../platform/paging/paging.js';
import { parseId } from '../../../platform/random/ids.js';
import type { InvalidInput } from '../../../platform/results/errors.js';
import { found, steps, type Stored } from '../../../platform/results/results.js';
import { uuid } from '../../../platform/text/validation.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/time/clock.js';
import { Quota } from '../../users/index.js';
import {
  type Deletion,
  type DeletionId,
  deletionKey,
  type DeletionKey,
  TRASH_MS,
} from '../model/deletion.js';
import type { Permissions } from '../model/permissions.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TRASH_REPOSITORY, type TrashRepository } from '../ports/trash.repository.js';
import { TodoAccess } from '../read/todo-access.js';
import { OnTrashPurged } from '../write/todo-hooks.js';
import { type EditError, type Retryable, TodoTransactions } from '../write/todo-transactions.js';
import { Trash } from '../write/trash.js';

const END_OF_TIME: Instant = Number.MAX_SAFE_INTEGER;

const pager = new Pager<Deletion, DeletionKey>('trash', z.tuple([z.int(), uuid<'deletion'>()]), deletionKey);

@Injectable()
export class TrashService {
  constructor(
    @Inject(TRASH_REPOSITORY) private readonly deletions: TrashRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly access: TodoAccess,
    private readonly transactions: TodoTransactions,
    private readonly trash: Trash,
    private readonly quota: Quota,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Lists the actor's deletions, and those from the lists that are shared with them. */
  page(actor: Actor, request: PageRequest): PageResult<Deletion> {
    const { deletions, expiry } = this;
    return this.access.permissionsOf(actor).andThen((permissions) =>
      pager.page(
        request,
        (slice) =>
          ResultAsync.combine(permissions.scopes.map((scope) => deletions.list(scope, expiry, slice))).map(
            (read) =>
              sliceBy(read.flat(), deletionKey, 'DESC', slice).map((deletion) =>
                asSeenBy(permissions, deletion),
              ),
          ),
        () =>
          ResultAsync.combine(permissions.scopes.map((scope) => deletions.count(scope, expiry))).map(
            (counts) => counts.reduce((a, b) => a + b),
          ),
      ),
    );
  }

  /** Gives anyone's deletions that hold this todo, alone or as a subtask. It checks no access. */
  holding(todoId: TodoId, now: Instant = this.clock.now()): Stored<Deletion[]> {
    return this.deletions
      .holding(todoId)
      .map((all) => all.filter(({ deletedAt }) => deletedAt > now - TRASH_MS));
  }

  /** Reads a deletion that has not expired. It checks no access. */
  find(owner: UserId, id: DeletionId): Stored<Deletion | undefined> {
    return this.deletions.find(owner, id).map((deletion) => this.unlessExpired(deletion));
  }

  restore(
    actor: Actor,
    id: string,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['restore', id.toLowerCase()] },
      (transaction) =>
        parseId('todo', id)
          .asyncAndThen((todoId) => this.lastOf(transaction.actor, todoId))
          .andThen((deletion) => found('todo in the trash')(this.unlessExpired(deletion)))
          .andThrough((deletion) => transaction.actor.requireWrite(deletion))
          .andThen((deletion) => this.trash.restore(transaction, deletion, 'RESTORED'))
          .andTee((todo) => (transaction.outcome = todo.id)),
      (restored) => this.access.getTodo(actor, (restored as TodoId | undefined) ?? id),
    );
  }

  /** Removes the deletions that the actor owns, and gives how many of those the trash had listed. */
  empty(actor: Actor): Stored<number> {
    return this.unitOfWork.run(actor.id, () =>
      this.deletions
        .count({ ownerId: actor.id }, this.expiry)
        .andThrough(() =>
          this.deletions.removeAllOf(actor.id).andThen((bytes) => this.release(actor.id, bytes, END_OF_TIME)),
        ),
    );
  }

  /** Removes up to `limit` expired deletions, each in a unit of work of its own, and gives how many. */
  removeExpired(limit: number, now: Instant = this.clock.now()): Stored<number> {
    const expiry = now - TRASH_MS;
    return steps(this, async function* () {
      const expired = yield* this.deletions.expired(expiry, limit);
      for (const { ownerId, id, bytes } of expired) {
        yield* this.unitOfWork.run(ownerId, () =>
          this.deletions
            .remove(ownerId, id)
            .andThen((wasThere) => (wasThere ? this.release(ownerId, bytes, expiry) : okAsync())),
        );
      }
      return ok(expired.length);
    });
  }

  private release(owner: UserId, bytes: number, until: Instant): Stored<unknown> {
    return this.quota.refund(owner, bytes).andThen(() => this.hooks.call(OnTrashPurged, owner, until));
  }

  /** A deletion that is no later than this counts as gone, whether or not it has been swept yet. */
  private get expiry(): Instant {
    return this.clock.now() - TRASH_MS;
  }

  private lastOf(permissions: Permissions, todoId: TodoId): Stored<Deletion | undefined> {
    return ResultAsync.combine(
      permissions.scopes.map(({ ownerId }) => this.deletions.findByTodo(ownerId, todoId)),
    ).map((found) => {
      const seen = found.filter(
        (deletion): deletion is Deletion => deletion !== undefined && permissions.canRead(deletion),
      );
      return sliceBy(seen, deletionKey, 'DESC', { limit: 1 })[0];
    });
  }

  private unlessExpired(deletion: Deletion | undefined): Deletion | undefined {
    return deletion && deletion.deletedAt > this.expiry ? deletion : undefined;
  }
}

function asSeenBy({ id, grants }: Permissions, deletion: Deletion): Deletion {
  if (deletion.ownerId === id) return deletion;
  return {
    ...deletion,
    subtaskCount: grants.reduce((count, { listId }) => count + (deletion.subtasksByList[listId] ?? 0), 0),
  };
}
