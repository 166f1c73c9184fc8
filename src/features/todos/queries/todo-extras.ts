import { ok } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { Todo, TodoId } from '../todo.js';
import type { TodoExtras, TodoRepository } from '../todo.repository.js';
import { tagUsesOf, type TagUse } from './tag-counts.js';
import { completionKey, keyOf, type TodoKey, type WideCriteria } from './todo-query.js';
import { weightOf, type TodoSelection, type TodoSet } from './todo-weight.js';

const BATCH = 1000;

/** A repository's own extras, or else slow ones that are made of its required methods. */
export function extrasOf(todos: TodoRepository): TodoExtras {
  return todos.extras ?? new Scanning(todos);
}

export function readWhole(todos: TodoRepository, owner: UserId, set: TodoSet): Stored<Todo[]> {
  if ('ids' in set) return todos.findMany(owner, set.ids);
  return 'parents' in set ? todos.childrenOf(owner, set.parents) : todos.findBySources(owner, set.sources);
}

class Scanning implements TodoExtras {
  constructor(private readonly todos: TodoRepository) {}

  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<Todo[]> {
    if (!('order' in selection)) return readWhole(this.todos, owner, selection);
    const { criteria, order, after } = selection;
    const sliced = (key: (todo: Todo) => TodoKey, direction: 'ASC' | 'DESC'): Stored<Todo[]> =>
      this.all(owner, criteria).map((all) => sliceBy(all, key, direction, { after, limit }));
    if (order === 'COMPLETED') return sliced(completionKey, 'DESC');
    if (criteria.inList === undefined) return this.todos.list(owner, criteria, order, { after, limit });
    return sliced((todo) => keyOf(todo, order), order === 'NEWEST' ? 'DESC' : 'ASC');
  }

  weigh(owner: UserId, set: TodoSet): Stored<Weight> {
    return readWhole(this.todos, owner, set).map(weightOf);
  }

  count(owner: UserId, criteria: WideCriteria): Stored<number> {
    if (criteria.inList === undefined) return this.todos.count(owner, criteria);
    return this.all(owner, criteria).map(({ length }) => length);
  }

  tagUses(owner: UserId, limit: number): Stored<TagUse[]> {
    return this.all(owner, {}).map((all) => tagUsesOf(all).slice(0, limit));
  }

  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]> {
    return this.todos.childrenOf(owner, parents).map((children) => children.map(({ id }) => id));
  }

  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown> {
    return steps(this, async function* () {
      for (const id of ids) yield* this.todos.remove(owner, id);
      return ok();
    });
  }

  private all(owner: UserId, { inList, ...criteria }: WideCriteria): Stored<Todo[]> {
    return steps(this, async function* () {
      const all: Todo[] = [];
      for (let after: TodoKey | undefined; ;) {
        const read = yield* this.todos.list(owner, criteria, 'POSITION', { after, limit: BATCH });
        all.push(...read.filter(({ listId }) => inList === undefined || inList === (listId !== null)));
        if (read.length < BATCH) return ok(all);
        after = keyOf(read.at(-1) as Todo, 'POSITION');
      }
    });
  }
}
