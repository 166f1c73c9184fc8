import { ok } from 'neverthrow';
import type { ListLocation } from '../../features/todos/model/permissions.js';
import { type TagUse, tagUsesOf } from '../../features/todos/model/tag-counts.js';
import type { OpenCount } from '../../features/todos/model/todo-list.js';
import { inOrder, type QueryCriteria } from '../../features/todos/model/todo-query.js';
import {
  isInSet,
  type TodoSelection,
  type TodoSet,
  weightOf,
} from '../../features/todos/model/todo-summary.js';
import type { Todo } from '../../features/todos/model/todo.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Weight } from '../../platform/paging/read-allowance.js';
import { steps, type Stored } from '../../platform/results/results.js';
import type { SharedReads } from './extras.js';

type Scan = (owner: UserId, criteria: QueryCriteria) => Stored<Todo[]>;

/** Reads shared lists whole, one at a time, for a repository that has no quicker way. */
export class SharedScanning implements SharedReads {
  constructor(private readonly scan: Scan) {}

  skim(lists: readonly ListLocation[], selection: TodoSelection, limit: number): Stored<Todo[]> {
    if (!('order' in selection)) return this.all(lists, {}).map((all) => all.filter(isInSet(selection)));
    const { criteria, order, after } = selection;
    return this.matching(lists, criteria).map((all) => inOrder(all, order, { after, limit }));
  }

  weigh(lists: readonly ListLocation[], set: TodoSet): Stored<Weight> {
    return this.skim(lists, set, Infinity).map(weightOf);
  }

  count(lists: readonly ListLocation[], criteria: QueryCriteria): Stored<number> {
    return this.matching(lists, criteria).map(({ length }) => length);
  }

  countOpen(lists: readonly ListLocation[]): Stored<OpenCount[]> {
    return this.all(lists, { completed: false }).map((open) =>
      lists.map(({ listId }) => ({ listId, count: open.filter((todo) => todo.listId === listId).length })),
    );
  }

  tagUses(lists: readonly ListLocation[], limit: number): Stored<TagUse[]> {
    return this.all(lists, {}).map((all) => tagUsesOf(all).slice(0, limit));
  }

  private matching(lists: readonly ListLocation[], { topLevel, ...criteria }: QueryCriteria): Stored<Todo[]> {
    return steps(this, async function* () {
      const todos = yield* this.all(lists, criteria);
      if (topLevel === undefined) return ok(todos);
      const visible = new Set<unknown>((yield* this.all(lists, {})).map(({ id }) => id));
      return ok(todos.filter(({ parentId }) => visible.has(parentId) !== topLevel));
    });
  }

  private all(lists: readonly ListLocation[], criteria: QueryCriteria): Stored<Todo[]> {
    return steps(this, async function* () {
      const found: Todo[][] = [];
      for (const { ownerId, listId } of lists)
        if ((criteria.listId ?? listId) === listId)
          found.push(yield* this.scan(ownerId, { ...criteria, listId }));
      return ok(found.flat());
    });
  }
}
