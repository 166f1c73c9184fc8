import { ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import type { StoreUnavailable } from '../../../platform/core/errors.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { MAX_PAGE_SIZE } from '../../../platform/core/paging.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { Reach } from '../../todos/access/reach.js';
import type { TodoListId } from '../../todos/lists/todo-list.js';
import { keyOf, type TodoKey } from '../../todos/queries/todo-query.js';
import type { TodoReader } from '../../todos/queries/todo-reader.js';
import { weightOfPage, type SkimmedTodo } from '../../todos/queries/todo-weight.js';
import type { Todo, TodoId } from '../../todos/todo.js';
import { remindersOf } from '../../reminders/reminder.js';
import type { ExportedTodo, TodoOutline } from '../format.js';

type Visit<Error> = (todos: ExportedTodo[]) => PromiseLike<Result<unknown, Error>>;
type Walk<Error> = ResultAsync<void, Error | StoreUnavailable>;

/** The todos of one export, a page's weight at a time. A visit that gives an error ends the walk. */
export class ExportedTodos {
  constructor(
    private readonly reader: TodoReader,
    private readonly reach: Reach,
    private readonly listId: TodoListId | undefined,
  ) {}

  /** In the user's own order. */
  each<Error>(visit: Visit<Error>): Walk<Error> {
    return this.eachSkimmed((skimmed) =>
      steps(this, async function* () {
        for (let rest = skimmed; rest.length > 0;) {
          const { count } = weightOfPage(rest);
          const todos = yield* this.reader.fill(rest.slice(0, count));
          yield* await visit(yield* this.exported(todos));
          rest = rest.slice(count);
        }
        return ok();
      }),
    );
  }

  /** In the user's own order, without reading long text. */
  eachOutline(visit: (todo: TodoOutline) => void): Stored<void> {
    return this.eachSkimmed((skimmed) => this.exported(skimmed).map((todos) => todos.forEach(visit)));
  }

  eachOf<Error>(ids: readonly TodoId[], visit: Visit<Error>): Walk<Error> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (let done = 0; done < ids.length;) {
        const { todos, covered } = yield* this.reader.within(ids.slice(done, done + MAX_PAGE_SIZE));
        yield* await visit(yield* this.exported(todos));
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
        const todos = yield* this.reader.skim({ criteria, order: 'POSITION', after }, MAX_PAGE_SIZE);
        const last = todos.at(-1);
        if (!last) return ok();
        yield* visit(todos);
        after = keyOf(last, 'POSITION');
        if (pacer.isDue) await pacer.pause();
      }
    });
  }

  private exported(todos: Todo[]): Stored<ExportedTodo[]> {
    return this.withoutOutsiders(todos).map((all) =>
      all.map((todo) => (todo.facets ? { ...todo, reminders: remindersOf(todo, this.reach.id) } : todo)),
    );
  }

  /** A todo whose parent is not exported, being in another list or out of sight, is written as having none. */
  private withoutOutsiders(todos: Todo[]): Stored<Todo[]> {
    const unsure = todos.filter(({ ownerId }) => this.listId ?? ownerId !== this.reach.id);
    const ids = [...new Set(unsure.flatMap(({ parentId }) => parentId ?? []))];
    if (ids.length === 0) return okAsync(todos);
    return this.reader.skim({ ids }, ids.length).map((parents) => {
      const outside = new Set<unknown>(ids);
      for (const { id, listId } of parents) if (listId === (this.listId ?? listId)) outside.delete(id);
      return todos.map((todo) => (outside.has(todo.parentId) ? { ...todo, parentId: null } : todo));
    });
  }
}
