import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import type { Actor } from '../../../platform/core/actor.js';
import type { NotFound, StoreUnavailable } from '../../../platform/core/errors.js';
import { parseId } from '../../../platform/core/ids.js';
import { Pager, type PageRequest, type PageResult } from '../../../platform/core/paging.js';
import { steps } from '../../../platform/core/results.js';
import type { Nullable } from '../../../platform/core/validation.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { TodoEditor } from '../todo-editor.js';
import type { TodoId } from '../todo.js';
import type { ActivityKind, Entry } from './entry.js';
import { Journal } from './journal.js';

export type ActivityRequest = PageRequest & Nullable<{ todoId: string; listId: string; kind: ActivityKind }>;

const pager = new Pager<Entry, number>('activity', z.int(), ({ number }) => number);

@Injectable()
export class ActivityService {
  constructor(
    private readonly journal: Journal,
    private readonly editor: TodoEditor,
    private readonly lists: TodoListService,
  ) {}

  /** Newest first. */
  page(actor: Actor, request: ActivityRequest): PageResult<Entry, NotFound> {
    const { entries, expiry } = this.journal;
    return steps(this, async function* () {
      const criteria = {
        later: expiry,
        todoId: request.todoId == null ? undefined : yield* this.known(actor, request.todoId),
        listId: request.listId == null ? undefined : (yield* this.lists.get(actor, request.listId)).id,
        kind: request.kind ?? undefined,
      };
      return ok(
        yield* pager.page(
          request,
          (slice) => entries.activity(actor.id, criteria, slice),
          () => entries.countActivity(actor.id, criteria),
        ),
      );
    });
  }

  /** A todo that has been deleted still has its history. */
  private known(actor: Actor, id: string): ResultAsync<TodoId, NotFound | StoreUnavailable> {
    const { entries, expiry: later } = this.journal;
    return parseId('todo', id).asyncAndThrough((todoId) =>
      entries
        .activity(actor.id, { later, todoId }, { limit: 1 })
        .andThen(([entry]) => (entry ? okAsync() : this.editor.get(actor, id))),
    );
  }
}
