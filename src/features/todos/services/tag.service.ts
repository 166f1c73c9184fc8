import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/identity/actor.js';
import {
  limitExceeded,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { formatCount } from '../../../platform/text/validation.js';
import { type TagCount, tagCountsOf } from '../model/tag-counts.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TodoAccess } from '../read/todo-access.js';
import { VisibleTodos } from '../read/visible-todos.js';

/** Tags are not paged, so their number is bounded. */
const MAX_LISTED = 20_000;
const TOO_MANY = limitExceeded('tags', `At most ${formatCount(MAX_LISTED)} different tags can be listed.`);

@Injectable()
export class TagService {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
  ) {}

  all(actor: Actor): ResultAsync<TagCount[], LimitExceeded | StoreUnavailable> {
    return this.access
      .permissionsOf(actor)
      .andThen((permissions) => new VisibleTodos(this.todos, permissions).tagUses(MAX_LISTED + 1))
      .andThen((uses) => (uses.length > MAX_LISTED ? err(TOO_MANY) : ok(tagCountsOf(uses))));
  }
}
