import { ok } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { ListHome } from '../access/reach.js';
import type { Todo } from '../todo.js';
import type { OpenCount, SharedReads } from '../todo.repository.js';
import { tagUsesOf, type TagUse } from './tag-counts.js';
import { inOrder, type WideCriteria } from './todo-query.js';
import { isInSet, weightOf, type TodoSelection, type TodoSet } from './todo-weight.js';

type Scan = (owner: UserId, criteria: WideCriteria) => Stored<Todo[]>;

/** Reads shared lists whole, one at a time, for a repository that has no quicker way. */
export class SharedScanning implements SharedReads {
  constructor(private readonly scan: Scan) {}

  skim(lists: readonly ListHome[], selection: TodoSelection, limit: number): Stored<Todo[]> {
    if (!('order' in selection)) return this.all(lists, {}).map((all) => all.filter(isInSet(selection)));
    const { criteria, order, after } = selection;
    return this.matching(lists, criteria).map((all) => inOrder(all, order, { after, limit }));
  }

  weigh(lists: readonly ListHome[], set: TodoSet): Stored<Weight> {
    return this.skim(lists, set, Infinity).map(weightOf);
  }

  count(lists: readonly ListHome[], criteria: WideCriteria): Stored<number> {
    return this.matching(lists, criteria).map(({ length }) => length);
  }

  countOpen(lists: readonly ListHome[]): Stored<OpenCount[]> {
    return this.all(lists, { completed: false }).map((open) =>
      lists.map(({ listId }) => ({ listId, count: open.filter((todo) => todo.listId === listId).length })),
    );
  }

  tagUses(lists: readonly ListHome[], limit: number): Stored<TagUse[]> {
    return this.all(lists, {}).map((all) => tagUsesOf(all).slice(0, limit));
  }

  private matching(lists: readonly ListHome[], { topLevel, ...criteria }: WideCriteria): Stored<Todo[]> {
    return steps(this, async function* () {
      const todos = yield* this.all(lists, criteria);
      if (topLevel === undefined) return ok(todos);
      const visible = new Set<unknown>((yield* this.all(lists, {})).map(({ id }) => id));
      return ok(todos.filter(({ parentId }) => visible.has(parentId) !== topLevel));
    });
  }

  private all(lists: readonly ListHome[], criteria: WideCriteria): Stored<Todo[]> {
    return steps(this, async function* () {
      const found: Todo[][] = [];
      for (const { ownerId, listId } of lists)
        if ((criteria.listId ?? listId) === listId)
          found.push(yield* this.scan(ownerId, { ...criteria, listId }));
      return ok(found.flat());
    });
  }
}
