import { okAsync } from 'neverthrow';
import type { Slice } from '../../../platform/core/paging.js';
import type { Stored } from '../../../platform/core/results.js';
import type { Todo } from '../todo.js';
import type { TodoView } from './todo-view.js';
import { completionKey, keyOf, type TodoKey, type WideCriteria } from './todo-query.js';
import type { SkimmedTodo } from './todo-weight.js';

// The completed todos come first, the last completed at the top. The open ones follow in the user's own order.
const [DONE, OPEN] = [0, 1];

export function completedOrderKey(todo: Todo): TodoKey {
  return todo.completedAt === null ? [OPEN, ...keyOf(todo, 'POSITION')] : [DONE, ...completionKey(todo)];
}

export function inCompletedOrder(
  todos: TodoView,
  criteria: WideCriteria,
  { after, limit }: Slice<TodoKey>,
): Stored<SkimmedTodo[]> {
  const within = (part: number): TodoKey | undefined =>
    after?.[0] === part ? (after.slice(1) as unknown as TodoKey) : undefined;
  const done =
    criteria.completed === false || after?.[0] === OPEN
      ? okAsync([])
      : todos.skim(
          { criteria: { ...criteria, completed: true }, order: 'COMPLETED', after: within(DONE) },
          limit,
        );
  return done.andThen((first) =>
    criteria.completed === true || first.length === limit
      ? okAsync(first)
      : todos
          .skim(
            { criteria: { ...criteria, completed: false }, order: 'POSITION', after: within(OPEN) },
            limit - first.length,
          )
          .map((open) => [...first, ...open]),
  );
}
