import { ok } from 'neverthrow';
import { type TagUse, tagUsesOf } from '../../features/todos/model/tag-counts.js';
import { inOrder, keyOf, type QueryCriteria, type TodoKey } from '../../features/todos/model/todo-query.js';
import { type TodoSelection, type TodoSet, weightOf } from '../../features/todos/model/todo-summary.js';
import type { Todo, TodoId } from '../../features/todos/model/todo.js';
import { readWhole } from '../../features/todos/ports/todo-reads.js';
import type { TodoRepository } from '../../features/todos/ports/todo.repository.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Weight } from '../../platform/paging/read-allowance.js';
import { steps, type Stored } from '../../platform/results/results.js';
import type { TodoExtras } from './extras.js';
import { SharedScanning } from './shared-scanning.js';

const BATCH = 1000;

/** A repository's own extras, or else slow ones that are made of its required methods. */
export function extrasOf(todos: TodoRepository): TodoExtras {
  // An auto-mock gives a function for any member that it is asked for.
  return typeof todos.extras === 'object' ? todos.extras : new Scanning(todos);
}

function isPlain({ inList, assigneeId }: QueryCriteria): boolean {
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

  count(owner: UserId, criteria: QueryCriteria): Stored<number> {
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

  private all(owner: UserId, { inList, assigneeId, ...criteria }: QueryCriteria): Stored<Todo[]> {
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
