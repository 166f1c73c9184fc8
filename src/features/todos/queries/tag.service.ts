import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { limitExceeded, type LimitExceeded, type StoreUnavailable } from '../../../platform/core/errors.js';
import { formatCount } from '../../../platform/core/validation.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { tagCountsOf, type TagCount } from './tag-counts.js';
import { extrasOf } from './todo-extras.js';

/** Tags are not paged. */
const MAX_LISTED = 20_000;
const TOO_MANY = limitExceeded('tags', `At most ${formatCount(MAX_LISTED)} different tags can be listed.`);

@Injectable()
export class TagService {
  constructor(@Inject(TODO_REPOSITORY) private readonly todos: TodoRepository) {}

  all(actor: Actor): ResultAsync<TagCount[], LimitExceeded | StoreUnavailable> {
    return extrasOf(this.todos)
      .tagUses(actor.id, MAX_LISTED + 1)
      .andThen((uses) => (uses.length > MAX_LISTED ? err(TOO_MANY) : ok(tagCountsOf(uses))));
  }
}
