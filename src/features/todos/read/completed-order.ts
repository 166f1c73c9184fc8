import { okAsync } from 'neverthrow';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Todo } from '../model/todo.js';
import type { VisibleTodos } from './visible-todos.js';
import { completionKey, keyOf, type TodoKey, type QueryCriteria } from '../model/todo-query.js';
import type { TodoSummary } from '../model/todo-summary.js';

// The completed todos come first, the last completed at the top. The open ones follow in the user's own order.
const [DONE, OPEN] = [0, 1];

export function completedOrderKey(todo: Todo): TodoKey {
  return todo.completedAt === null ? [OPEN, ...keyOf(todo, 'POSITION')] : [DONE, ...completionKey(todo)];
}

export function inCompletedOrder(
  todos: VisibleTodos,
  criteria: QueryCriteria,
  { after, limit }: Slice<TodoKey>,
): Stored<TodoSummary[]> {
  const within = (part: number): TodoKey | undefined =>
    after?.[0] === part ? (after.slice(1) as unknown as TodoKey) : undefined;
  const done =
    criteria.completed === false || after?.[0] === OPEN
      ? okAsync([])
      : todos.listSummaries(
          { criteria: { ...criteria, completed: true }, order: 'COMPLETED', after: within(DONE) },
          limit,
        );
  return done.andThen((first) =>
    criteria.completed === true || first.length === limit
      ? okAsync(first)
      : todos
          .listSummaries(
            { criteria: { ...criteria, completed: false }, order: 'POSITION', after: within(OPEN) },
            limit - first.length,
          )
          .map((open) => [...first, ...open]),
  );
}
