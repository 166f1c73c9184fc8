import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { CLOCK, type Clock, type Instant } from '../../../platform/core/clock.js';
import type { InvalidInput } from '../../../platform/core/errors.js';
import { parseId } from '../../../platform/core/ids.js';
import { Pager, type PageRequest, type PageResult } from '../../../platform/core/paging.js';
import { found, steps, type Stored } from '../../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/core/unit-of-work.js';
import { uuid } from '../../../platform/core/validation.js';
import { Quota } from '../../users/quota/quota.js';
import { TodoEditor, type EditError, type Retryable } from '../todo-editor.js';
import type { Todo } from '../todo.js';
import { deletionKey, TRASH_MS, type Deletion, type DeletionId, type DeletionKey } from './deletion.js';
import { Trash } from './trash.js';
import { TRASH_REPOSITORY, type TrashRepository } from './trash.repository.js';

const pager = new Pager<Deletion, DeletionKey>('trash', z.tuple([z.int(), uuid<'deletion'>()]), deletionKey);

@Injectable()
export class TrashService {
  constructor(
    @Inject(TRASH_REPOSITORY) private readonly deletions: TrashRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly editor: TodoEditor,
    private readonly trash: Trash,
    private readonly quota: Quota,
  ) {}

  page(actor: Actor, request: PageRequest): PageResult<Deletion> {
    return pager.page(
      request,
      (slice) => this.deletions.list(actor.id, this.expiry, slice),
      () => this.deletions.count(actor.id, this.expiry),
    );
  }

  find(actor: Actor, id: DeletionId): Stored<Deletion | undefined> {
    return this.deletions.find(actor.id, id).map((deletion) => this.unlessExpired(deletion));
  }

  restore(
    actor: Actor,
    id: string,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.editor.runOnce(
      actor,
      { operationId, call: ['restore', id.toLowerCase()] },
      (operation) =>
        parseId('todo', id)
          .asyncAndThen((todoId) => this.deletions.findByTodo(actor.id, todoId))
          .andThen((deletion) => found('todo in the trash')(this.unlessExpired(deletion)))
          .andThen((deletion) => this.trash.restore(operation, deletion, 'RESTORED')),
      () => this.editor.get(actor, id),
    );
  }

  /** Gives how many the trash had listed. */
  empty(actor: Actor): Stored<number> {
    return this.unitOfWork.run(actor.id, () =>
      this.deletions
        .count(actor.id, this.expiry)
        .andThrough(() =>
          this.deletions.removeAllOf(actor.id).andThen((bytes) => this.quota.refund(actor.id, bytes)),
        ),
    );
  }

  /** Removes up to `limit` of anyone's, each in a unit of its own, and gives how many. */
  removeExpired(limit: number): Stored<number> {
    return steps(this, async function* () {
      const expired = yield* this.deletions.expired(this.expiry, limit);
      for (const { ownerId, id, bytes } of expired) {
        yield* this.unitOfWork.run(ownerId, () =>
          this.deletions
            .remove(ownerId, id)
            .andThen((wasThere) => (wasThere ? this.quota.refund(ownerId, bytes) : okAsync())),
        );
      }
      return ok(expired.length);
    });
  }

  /** What is no later than this counts as gone, whether or not it has been swept yet. */
  private get expiry(): Instant {
    return this.clock.now() - TRASH_MS;
  }

  private unlessExpired(deletion: Deletion | undefined): Deletion | undefined {
    return deletion && deletion.deletedAt > this.expiry ? deletion : undefined;
  }
}
