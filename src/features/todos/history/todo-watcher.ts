import type { UserId } from '../../../platform/core/actor.js';
import type { Stored } from '../../../platform/core/results.js';
import type { TodoList } from '../lists/todo-list.js';
import type { Todo } from '../todo.js';
import type { ActivityKind } from './entry.js';

/** One write of a todo. A new or restored one has no `before`, and a deleted one no `after`. */
export interface TodoStep {
  readonly before?: Todo;
  readonly after?: Todo;
  readonly kind?: ActivityKind | null;
}

/** Lets a feature keep in step with the todos, in the unit of work that changes them. `by` is the acting user. */
export interface TodoWatcher {
  /** It is asked of every write, so it must be quick. */
  concerns(step: TodoStep): boolean;
  /** Gets the steps that concern it, in their order. The store may be ahead of them or behind. */
  follow(steps: readonly TodoStep[], by: UserId): Stored<unknown>;
  invited?(user: UserId, list: TodoList, by: UserId): Stored<unknown>;
}
