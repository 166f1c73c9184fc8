import { ok, type Result, type ResultAsync } from 'neverthrow';
import type { StoreUnavailable } from '../../../platform/core/errors.js';
import { chunksOf } from '../../../platform/core/pacer.js';
import { MAX_PAGE_SIZE, type Page } from '../../../platform/core/paging.js';
import type { ReadAllowance } from '../../../platform/core/read-allowance.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import type { Todo, TodoId } from '../todo.js';
import { TodoView } from './todo-view.js';
import { isWhole, weightOf, weightOfPage, type SkimmedTodo, type TodoSet } from './todo-weight.js';

/** More than any allowance has room for, so weighing may stop there. */
const MOST_WEIGHED = 100_000;

export type Read<Value, Refusal> = ResultAsync<Value, Refusal | StoreUnavailable>;

export interface TodosWithin {
  /** In the order of their ids. One that does not exist is left out. */
  readonly todos: Todo[];
  /** How many of the first ids have been answered. */
  readonly covered: number;
}

/**
 * Reads todos without filling the heap. It skims them first, which gives ordinary todos whole. Long text is
 * fetched afterwards, and only for those todos that there is room for.
 */
export class TodoReader extends TodoView {
  /** Ends a page of skimmed todos where it gets heavy, and makes them whole. `again` starts over. */
  fillPage<Refusal, Error>(
    page: Page<SkimmedTodo>,
    allowance: ReadAllowance<Refusal> | undefined,
    again: () => ResultAsync<Page<Todo>, Error>,
  ): Result<Page<Todo>, never> | Read<Page<Todo>, Refusal | Error> {
    const weight = weightOfPage(page.nodes);
    const wait = allowance?.claim(weight);
    if (wait) return wait.andThen(again);
    const isCut = weight.count < page.nodes.length;
    if (!isCut && page.nodes.every(isWhole)) return ok(page);
    const skimmed = new Map(page.nodes.slice(0, weight.count).map((todo) => [todo.id, todo]));
    // A todo may have moved since it was skimmed. Its new place as a cursor would skip others.
    const cursorOf = (todo: Todo): string => page.cursorOf(skimmed.get(todo.id) ?? todo);
    return this.fill([...skimmed.values()]).andThen((nodes) =>
      nodes.length === 0 ? again() : ok({ ...page, nodes, hasNextPage: page.hasNextPage || isCut, cursorOf }),
    );
  }

  /** The todos of as many of the first ids as fit in a page, and of one at least. */
  within<Refusal = never>(
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<TodosWithin, Refusal> {
    const again = (): Read<TodosWithin, Refusal> => this.within(ids, allowance);
    return this.skimWithin(ids).andThen(
      (skimmed) =>
        allowance?.claim(weightOf(skimmed.todos))?.andThen(again) ??
        this.fill(skimmed.todos).map((todos) => ({ todos, covered: skimmed.covered })),
    );
  }

  /** All of a set, in no order, or the allowance's refusal before they are read. */
  all<Refusal>(set: TodoSet, allowance: ReadAllowance<Refusal>): Read<Todo[], Refusal> {
    const again = (): Read<Todo[], Refusal> => this.all(set, allowance);
    return this.skim(set, MAX_PAGE_SIZE + 1).andThen((skimmed) =>
      this.canSkim && skimmed.length > MAX_PAGE_SIZE
        ? this.many(set, allowance)
        : (allowance.claim(weightOf(skimmed))?.andThen(again) ?? this.fill(skimmed)),
    );
  }

  private many<Refusal>(set: TodoSet, allowance: ReadAllowance<Refusal>): Read<Todo[], Refusal> {
    const weighed = this.weigh(set, MOST_WEIGHED);
    return weighed.andThen(
      (weight) => allowance.claim(weight)?.andThen(() => this.many(set, allowance)) ?? this.whole(set),
    );
  }

  private skimWithin(ids: readonly TodoId[]): Stored<TodosWithin> {
    return steps(this, async function* () {
      const todos: SkimmedTodo[] = [];
      const places: number[] = [];
      let place = 0;
      for (const chunk of chunksOf(ids, MAX_PAGE_SIZE)) {
        const found = yield* this.skim({ ids: chunk }, chunk.length);
        const byId = new Map(found.map((todo) => [todo.id, todo]));
        for (const todo of chunk.map((id) => byId.get(id))) {
          if (todo) places[todos.push(todo) - 1] = place;
          place += 1;
        }
        const { count } = weightOfPage(todos);
        if (count < todos.length)
          return ok({ todos: todos.slice(0, count), covered: places[count] as number });
      }
      return ok({ todos, covered: ids.length });
    });
  }
}
