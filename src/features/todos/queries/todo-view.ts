import { ok, okAsync, ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import type { Stored } from '../../../platform/core/results.js';
import type { Reach } from '../access/reach.js';
import type { TodoListId } from '../lists/todo-list.js';
import type { Todo } from '../todo.js';
import type { OpenCount, SharedReads, TodoExtras, TodoRepository } from '../todo.repository.js';
import type { TagUse } from './tag-counts.js';
import { extrasOf, readWhole } from './todo-extras.js';
import { inOrder, type WideCriteria } from './todo-query.js';
import { isWhole, type SkimmedTodo, type TodoSelection, type TodoSet } from './todo-weight.js';

const UNLIMITED = 2 ** 31 - 1;

/** All the todos within a reach, as if they were one user's. Shared lists cost one query more, however many they are. */
export class TodoView {
  private readonly extras: TodoExtras;

  constructor(
    private readonly todos: TodoRepository,
    private readonly reach: Reach,
  ) {
    this.extras = extrasOf(todos);
  }

  /** Whether long text can be left in the store. */
  get canSkim(): boolean {
    return this.todos.extras !== undefined;
  }

  /** Of a set, it gives more than `limit` rather than fewer. */
  skim(selection: TodoSelection, limit: number): Stored<SkimmedTodo[]> {
    return this.both(
      this.extras.skim(this.reach.id, selection, limit),
      (shared) => shared.skim(this.reach.grants, selection, limit),
      (own, others) =>
        'order' in selection ? inOrder([...own, ...others], selection.order, { limit }) : [...own, ...others],
    );
  }

  /** In no order, whatever they weigh. */
  whole(set: TodoSet): Stored<Todo[]> {
    return this.both(
      readWhole(this.todos, this.reach.id, set),
      (shared) => shared.skim(this.reach.grants, set, UNLIMITED).andThen((skimmed) => this.fill(skimmed)),
      (own, others) => [...own, ...others],
    );
  }

  /** Fetches what was left in the store. A todo that has gone out of reach meanwhile is dropped. */
  fill(skimmed: SkimmedTodo[]): Stored<Todo[]> {
    const partial = skimmed.filter((todo) => !isWhole(todo));
    if (partial.length === 0) return okAsync(skimmed);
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
            .filter((todo) => this.reach.sees(todo))
            .map((todo) => [todo.id, todo]),
        );
        return ok(skimmed.flatMap((todo) => (isWhole(todo) ? todo : (byId.get(todo.id) ?? []))));
      },
    );
  }

  weigh(set: TodoSet, limit: number): Stored<Weight> {
    return this.both(
      this.extras.weigh(this.reach.id, set, limit),
      (shared) => shared.weigh(this.reach.grants, set, limit),
      (own, others) => ({ count: own.count + others.count, bytes: own.bytes + others.bytes }),
    );
  }

  count(criteria: WideCriteria): Stored<number> {
    return this.both(
      this.extras.count(this.reach.id, criteria),
      (shared) => shared.count(this.reach.grants, criteria),
      (own, others) => own + others,
    );
  }

  countOpen(lists: readonly TodoListId[]): Stored<OpenCount[]> {
    const grants = this.reach.grants.filter(({ listId }) => lists.includes(listId));
    const own = lists.filter((id) => !grants.some(({ listId }) => listId === id));
    return this.both(
      this.todos.countOpen(this.reach.id, own),
      (shared) => shared.countOpen(grants),
      (mine, others) => [...mine, ...others],
    );
  }

  /** A spelling may come twice. */
  tagUses(limit: number): Stored<TagUse[]> {
    return this.both(
      this.extras.tagUses(this.reach.id, limit),
      (shared) => shared.tagUses(this.reach.grants, limit),
      (own, others) => [...own, ...others],
    );
  }

  private both<Value>(
    own: Stored<Value>,
    read: (shared: SharedReads) => Stored<Value>,
    join: (own: Value, others: Value) => Value,
  ): Stored<Value> {
    if (this.reach.grants.length === 0) return own;
    const parts: Stored<Value>[] = [own, read(this.extras.shared)];
    return (ResultAsync.combine(parts) as Stored<Value[]>).map((values) => values.reduce(join));
  }
}
