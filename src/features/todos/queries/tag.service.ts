import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { limitExceeded, type LimitExceeded, type StoreUnavailable } from '../../../platform/core/errors.js';
import { formatCount } from '../../../platform/core/validation.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { TodoAccess } from '../access/todo-access.js';
import { tagCountsOf, type TagCount } from './tag-counts.js';
import { TodoView } from './todo-view.js';

/** Tags are not paged. */
const MAX_LISTED = 20_000;
const TOO_MANY = limitExceeded('tags', `At most ${formatCount(MAX_LISTED)} different tags can be listed.`);

@Injectable()
export class TagService {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly access: TodoAccess,
  ) {}

  all(actor: Actor): ResultAsync<TagCount[], LimitExceeded | StoreUnavailable> {
    return this.access
      .reachOf(actor)
      .andThen((reach) => new TodoView(this.todos, reach).tagUses(MAX_LISTED + 1))
      .andThen((uses) => (uses.length > MAX_LISTED ? err(TOO_MANY) : ok(tagCountsOf(uses))));
  }
}
