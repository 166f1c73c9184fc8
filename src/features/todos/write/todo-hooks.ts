import type { ResultAsync } from 'neverthrow';
import { createHook } from '../../../platform/hooks/hook.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Conflict, StoreUnavailable } from '../../../platform/results/errors.js';
import type { Change } from '../model/change.js';
import type { Todo } from '../model/todo.js';

export interface TodoChangeOptions {
  /** Picks the changes that the method is given. It is asked of every write, so it must be quick. */
  readonly when: (change: Change<Todo>) => boolean;
}

/**
 * Marks a method that keeps a feature in step with the todos. It is called in the transaction that changes them, just
 * after their rows are written, with the changes in their order and the id of the actor. An error undoes them all.
 * It may refuse an update with a Conflict, but never a deletion or a transfer.
 */
export const OnTodoChange = createHook<
  (changes: readonly Change<Todo>[], by: UserId) => ResultAsync<unknown, Conflict | StoreUnavailable>,
  TodoChangeOptions
>();

/** Marks a method that is called, under an owner's lock, when all that they deleted up to an instant is gone for good. */
export const OnTrashPurged = createHook<(owner: UserId, until: Instant) => Stored<unknown>>();
