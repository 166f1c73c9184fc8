import { ok, okAsync, ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Weight } from '../../../platform/paging/read-allowance.js';
import { type Stored, together } from '../../../platform/results/results.js';
import type { Permissions } from '../model/permissions.js';
import type { TagUse } from '../model/tag-counts.js';
import type { OpenCount, TodoListId } from '../model/todo-list.js';
import { inOrder, type QueryCriteria } from '../model/todo-query.js';
import { isWhole, type TodoSelection, type TodoSet, type TodoSummary } from '../model/todo-summary.js';
import type { Todo } from '../model/todo.js';
import { readWhole, type TodoReads, type Within } from '../ports/todo-reads.js';

const UNLIMITED = 2 ** 31 - 1;

/** Reads all the todos that a user may see as if they were one owner's. Shared lists cost one more query in all. */
export class VisibleTodos {
  constructor(
    private readonly todos: TodoReads,
    private readonly permissions: Permissions,
  ) {}

  /** For a set of todos, it may give more than `limit`. */
  listSummaries(selection: TodoSelection, limit: number): Stored<TodoSummary[]> {
    return this.ownAndShared(
      (within) => this.todos.listSummaries(within, selection, limit),
      (own, shared) =>
        'order' in selection ? inOrder([...own, ...shared], selection.order, { limit }) : [...own, ...shared],
    );
  }

  /** Reads the todos of a set in any order, whatever they weigh. */
  whole(set: TodoSet): Stored<Todo[]> {
    return this.ownAndShared(
      (within) =>
        typeof within === 'string'
          ? readWhole(this.todos, within, set)
          : this.todos.listSummaries(within, set, UNLIMITED).andThen((summaries) => this.fill(summaries)),
      concatenate,
    );
  }

  /** Fetches the long text that summaries lack. It drops a todo that the user may no longer see. */
  fill(summaries: TodoSummary[]): Stored<Todo[]> {
    const partial = summaries.filter((todo) => !isWhole(todo));
    if (partial.length === 0) return okAsync(summaries);
    const fetch = (owner: UserId): Stored<Todo[]> =>
      this.todos.findMany(
        owner,
        partial.filter(({ ownerId }) => ownerId === owner).map(({ id }) => id),
      );
    return ResultAsync.combine([...new Set(partial.map(({ ownerId }) => ownerId))].map(fetch)).andThen(
      (fetched) => {
        const byId = new Map(
          fetched
            .flat()
            .filter((todo) => this.permissions.canRead(todo))
            .map((todo) => [todo.id, todo]),
        );
        return ok(summaries.flatMap((todo) => (isWhole(todo) ? todo : (byId.get(todo.id) ?? []))));
      },
    );
  }

  estimateSize(set: TodoSet, limit: number): Stored<Weight> {
    return this.ownAndShared(
      (within) => this.todos.estimateSize(within, set, limit),
      (own, shared) => ({ count: own.count + shared.count, bytes: own.bytes + shared.bytes }),
    );
  }

  count(criteria: QueryCriteria): Stored<number> {
    return this.ownAndShared(
      (within) => this.todos.count(within, criteria),
      (own, shared) => own + shared,
    );
  }

  countOpen(lists: readonly TodoListId[]): Stored<OpenCount[]> {
    const isShared = (id: TodoListId): boolean => this.permissions.grants.some(({ listId }) => listId === id);
    return this.ownAndShared(
      (within) =>
        this.todos.countOpen(
          within,
          lists.filter((id) => isShared(id) === (typeof within !== 'string')),
        ),
      concatenate,
    );
  }

  /** The same spelling may come twice: from the user's own todos, and from shared ones. */
  tagUses(limit: number): Stored<TagUse[]> {
    return this.ownAndShared((within) => this.todos.tagUses(within, limit), concatenate);
  }

  private ownAndShared<Value>(
    read: (within: Within) => Stored<Value>,
    join: (own: Value, shared: Value) => Value,
  ): Stored<Value> {
    const { id, grants } = this.permissions;
    if (grants.length === 0) return read(id);
    return (together([read(id), read(grants)]) as Stored<[Value, Value]>).map(([own, shared]) =>
      join(own, shared),
    );
  }
}

function concatenate<Item>(own: Item[], shared: Item[]): Item[] {
  return [...own, ...shared];
}
