import type { ResultAsync } from 'neverthrow';
import { createHook } from '../../../platform/hooks/hook.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { LimitExceeded, StoreUnavailable } from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Todo, TodoId, TodoTransaction } from '../../todos/index.js';

/** Gives the JSON export the iCalendar objects that another feature keeps beside todos, and takes them from an import. */
export interface CalendarObjects {
  /** Gives about how many bytes each todo's object has, or 0 if there is none. It reads no long text. */
  sizesOf(todos: readonly Todo[]): Stored<Map<TodoId, number>>;
  textsOf(viewer: Actor, todos: readonly Todo[]): Stored<Map<TodoId, string>>;
  /** Gives, for each text, why this owner cannot keep it, or undefined. `seen` collects the UIDs of one file. */
  check(
    actor: Actor,
    owner: UserId,
    texts: readonly string[],
    seen: Set<string>,
  ): Stored<(string | undefined)[]>;
  /** Keeps a text that has passed `check`, for a todo that has just been inserted. */
  save(
    transaction: TodoTransaction,
    todo: Todo,
    text: string,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable>;
}

export const ProvidesCalendarObjects = createHook<() => CalendarObjects>();
