import { ok } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Weight } from '../../../platform/core/read-allowance.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { Todo, TodoId } from '../todo.js';
import type { TodoExtras, TodoRepository } from '../todo.repository.js';
import { SharedScanning } from './shared-scanning.js';
import { tagUsesOf, type TagUse } from './tag-counts.js';
import { inOrder, keyOf, type TodoKey, type WideCriteria } from './todo-query.js';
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

function isPlain({ inList, assigneeId }: WideCriteria): boolean {
  return inList === undefined && assigneeId === undefined;
}

class Scanning implements TodoExtras {
  readonly shared = new SharedScanning((owner, criteria) => this.all(owner, criteria));

  constructor(private readonly todos: TodoRepository) {}

  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<Todo[]> {
    if (!('order' in selection)) return readWhole(this.todos, owner, selection);
    const { criteria, order, after } = selection;
    if (order !== 'COMPLETED' && isPlain(criteria))
      return this.todos.list(owner, criteria, order, { after, limit });
    return this.all(owner, criteria).map((all) => inOrder(all, order, { after, limit }));
  }

  weigh(owner: UserId, set: TodoSet): Stored<Weight> {
    return readWhole(this.todos, owner, set).map(weightOf);
  }

  count(owner: UserId, criteria: WideCriteria): Stored<number> {
    if (isPlain(criteria)) return this.todos.count(owner, criteria);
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

  private all(owner: UserId, { inList, assigneeId, ...criteria }: WideCriteria): Stored<Todo[]> {
    const fits = ({ listId, assignment }: Todo): boolean =>
      inList !== (listId === null) && (!assigneeId || assigneeId === assignment?.assigneeId);
    return steps(this, async function* () {
      const all: Todo[] = [];
      for (let after: TodoKey | undefined; ;) {
        const read = yield* this.todos.list(owner, criteria, 'POSITION', { after, limit: BATCH });
        all.push(...read.filter(fits));
        if (read.length < BATCH) return ok(all);
        after = keyOf(read.at(-1) as Todo, 'POSITION');
      }
    });
  }
}
