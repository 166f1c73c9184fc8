import { ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { StoreUnavailable } from '../../../platform/core/errors.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { MAX_PAGE_SIZE } from '../../../platform/core/paging.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { TodoListId } from '../../todos/lists/todo-list.js';
import { keyOf, type TodoKey } from '../../todos/queries/todo-query.js';
import type { TodoReader } from '../../todos/queries/todo-reader.js';
import { weightOfPage, type SkimmedTodo } from '../../todos/queries/todo-weight.js';
import type { Todo, TodoId } from '../../todos/todo.js';
import type { TodoOutline } from '../format.js';

type Visit<Error> = (todos: Todo[]) => PromiseLike<Result<unknown, Error>>;
type Walk<Error> = ResultAsync<void, Error | StoreUnavailable>;

/** The todos of one export, a page's weight at a time. A visit that gives an error ends the walk. */
export class ExportedTodos {
  constructor(
    private readonly reader: TodoReader,
    private readonly owner: UserId,
    private readonly listId: TodoListId | undefined,
  ) {}

  /** In the user's own order. */
  each<Error>(visit: Visit<Error>): Walk<Error> {
    return this.eachSkimmed((skimmed) =>
      steps(this, async function* () {
        for (let rest = skimmed; rest.length > 0;) {
          const { count } = weightOfPage(rest);
          const todos = yield* this.reader.fill(this.owner, rest.slice(0, count));
          yield* await visit(yield* this.withoutOutsiders(todos));
          rest = rest.slice(count);
        }
        return ok();
      }),
    );
  }

  /** In the user's own order, without reading long text. */
  eachOutline(visit: (todo: TodoOutline) => void): Stored<void> {
    return this.eachSkimmed((skimmed) => this.withoutOutsiders(skimmed).map((todos) => todos.forEach(visit)));
  }

  eachOf<Error>(ids: readonly TodoId[], visit: Visit<Error>): Walk<Error> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (let done = 0; done < ids.length;) {
        const { todos, covered } = yield* this.reader.within(
          this.owner,
          ids.slice(done, done + MAX_PAGE_SIZE),
        );
        yield* await visit(yield* this.withoutOutsiders(todos));
        done += covered;
        if (pacer.isDue) await pacer.pause();
      }
      return ok();
    });
  }

  private eachSkimmed<Error>(visit: (todos: SkimmedTodo[]) => ResultAsync<unknown, Error>): Walk<Error> {
    return steps(this, async function* () {
      const criteria = { listId: this.listId };
      const pacer = new Pacer();
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* this.reader.skim(
          this.owner,
          { criteria, order: 'POSITION', after },
          MAX_PAGE_SIZE,
        );
        const last = todos.at(-1);
        if (!last) return ok();
        yield* visit(todos);
        after = keyOf(last, 'POSITION');
        if (pacer.isDue) await pacer.pause();
      }
    });
  }

  /** A todo whose parent is in another list than the exported one is written as having none. */
  private withoutOutsiders(todos: Todo[]): Stored<Todo[]> {
    const ids = this.listId ? [...new Set(todos.flatMap(({ parentId }) => parentId ?? []))] : [];
    if (ids.length === 0) return okAsync(todos);
    return this.reader.skim(this.owner, { ids }, ids.length).map((parents) => {
      const inside = new Set(parents.filter(({ listId }) => listId === this.listId).map(({ id }) => id));
      return todos.map((todo) =>
        todo.parentId && !inside.has(todo.parentId) ? { ...todo, parentId: null } : todo,
      );
    });
  }
}
