import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { CompletedOccurrence, CompletionKey } from '../model/completed-occurrence.js';
import type { Scope, TodoLocation } from '../model/permissions.js';
import type { TodoId } from '../model/todo.js';

export interface CompletionCriteria {
  readonly later: Instant;
  readonly todoId?: TodoId;
}

/** Stores the completed occurrences of repeats. No read gives those of a todo that has been deleted. */
export interface CompletionRepository {
  /** Gives the last one first. */
  list(
    scope: Scope,
    criteria: CompletionCriteria,
    slice: Slice<CompletionKey>,
  ): Stored<CompletedOccurrence[]>;
  count(scope: Scope, criteria: CompletionCriteria): Stored<number>;
  /** Finds the todo's completion with the highest `sequence`. */
  latest(owner: UserId, todoId: TodoId): Stored<CompletedOccurrence | undefined>;

  insert(completion: CompletedOccurrence): Stored<unknown>;
  remove(completion: CompletedOccurrence): Stored<unknown>;
  /** Says where these todos of an owner are now. Without a location they are deleted, and may yet be restored. */
  relocate(owner: UserId, todoIds: readonly TodoId[], location: TodoLocation | undefined): Stored<unknown>;
  /** Removes up to `limit` of anyone's that were completed no later than this, and gives how many. */
  removeExpired(until: Instant, limit: number): Stored<number>;
  removeAllOf(owner: UserId): Stored<unknown>;
}
export const COMPLETION_REPOSITORY = token<CompletionRepository>('CompletionRepository');
