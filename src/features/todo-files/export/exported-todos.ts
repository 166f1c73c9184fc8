import { ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import { MAX_PAGE_SIZE } from '../../../platform/paging/paging.js';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { remindersOf } from '../../reminders/index.js';
import {
  keyOf,
  type Permissions,
  type Todo,
  type TodoId,
  type TodoKey,
  type TodoListId,
  type TodoReader,
  type TodoSummary,
  weightOfPage,
} from '../../todos/index.js';
import type { ExportedTodo, TodoOutline } from '../format.js';
import type { JsonExtras } from './json-extras.js';

type Visit<Error> = (todos: ExportedTodo[]) => PromiseLike<Result<unknown, Error>>;
type Walk<Error> = ResultAsync<void, Error | StoreUnavailable>;

/** Walks through the todos of one export, a page's weight at a time. A visit that gives an error ends the walk. */
export class ExportedTodos {
  constructor(
    private readonly reader: TodoReader,
    private readonly permissions: Permissions,
    private readonly listId: TodoListId | undefined,
    private readonly extras?: JsonExtras,
  ) {}

  /** Visits all todos, in the user's own order. */
  each<Error>(visit: Visit<Error>): Walk<Error> {
    return this.eachSummary((summaries) =>
      steps(this, async function* () {
        for (let rest = summaries; rest.length > 0;) {
          const { count } = weightOfPage(rest);
          const todos = yield* this.reader.fill(rest.slice(0, count));
          yield* this.visitAll(todos, visit);
          rest = rest.slice(count);
        }
        return ok();
      }),
    );
  }

  /** Visits all todos in the user's own order, without reading long text. */
  eachOutline(visit: (todo: TodoOutline) => void): Stored<void> {
    return this.eachSummary((summaries) =>
      this.exported(summaries)
        .andThen((todos) => this.extras?.outline(todos) ?? ok({ outlines: todos }))
        .map(({ outlines }) => outlines.forEach(visit)),
    );
  }

  eachOf<Error>(ids: readonly TodoId[], visit: Visit<Error>): Walk<Error> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (let done = 0; done < ids.length;) {
        const { todos, covered } = yield* this.reader.within(ids.slice(done, done + MAX_PAGE_SIZE));
        yield* this.visitAll(todos, visit);
        done += covered;
        if (pacer.isDue) await pacer.pause();
      }
      return ok();
    });
  }

  private eachSummary<Error>(visit: (todos: TodoSummary[]) => ResultAsync<unknown, Error>): Walk<Error> {
    return steps(this, async function* () {
      const criteria = { listId: this.listId };
      const pacer = new Pacer();
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* this.reader.listSummaries({ criteria, order: 'POSITION', after }, MAX_PAGE_SIZE);
        const last = todos.at(-1);
        if (!last) return ok();
        yield* visit(todos);
        after = keyOf(last, 'POSITION');
        if (pacer.isDue) await pacer.pause();
      }
    });
  }

  private visitAll<Error>(
    todos: Todo[],
    visit: Visit<Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      const exported = yield* this.exported(todos);
      return await (this.extras?.each(this.permissions, exported, visit) ?? visit(exported));
    });
  }

  private exported(todos: Todo[]): Stored<(Todo & ExportedTodo)[]> {
    return this.withoutOutsiders(todos).map((all) =>
      all.map((todo) =>
        todo.facets ? { ...todo, reminders: remindersOf(todo, this.permissions.id) } : todo,
      ),
    );
  }

  /** A todo whose parent is not exported, being in another list or out of sight, is written as having none. */
  private withoutOutsiders(todos: Todo[]): Stored<Todo[]> {
    const unsure = todos.filter(({ ownerId }) => this.listId ?? ownerId !== this.permissions.id);
    const ids = [...new Set(unsure.flatMap(({ parentId }) => parentId ?? []))];
    if (ids.length === 0) return okAsync(todos);
    return this.reader.listSummaries({ ids }, ids.length).map((parents) => {
      const outside = new Set<unknown>(ids);
      for (const { id, listId } of parents) if (listId === (this.listId ?? listId)) outside.delete(id);
      return todos.map((todo) => (outside.has(todo.parentId) ? { ...todo, parentId: null } : todo));
    });
  }
}
