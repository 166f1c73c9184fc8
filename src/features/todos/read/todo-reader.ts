import { ok, type Result, type ResultAsync } from 'neverthrow';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import { MAX_PAGE_SIZE, type Page } from '../../../platform/paging/paging.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { isWhole, type TodoSet, type TodoSummary, weightOf, weightOfPage } from '../model/todo-summary.js';
import type { Todo, TodoId } from '../model/todo.js';
import { VisibleTodos } from './visible-todos.js';

/** No allowance has room for this many todos, so an estimate may stop there. */
const MOST_WEIGHED = 100_000;

export type Read<Value, Refusal> = ResultAsync<Value, Refusal | StoreUnavailable>;

export interface TodosWithin {
  /** They come in the order of the ids, and one that does not exist is left out. */
  readonly todos: Todo[];
  /** How many of the first ids have been answered. */
  readonly covered: number;
}

/**
 * Reads todos without filling the heap. It reads summaries first, which for ordinary todos are whole. Long text is
 * fetched afterwards, and only for those todos that there is room for.
 */
export class TodoReader extends VisibleTodos {
  /** Ends a page of summaries where it gets heavy, and makes them whole. `again` starts over. */
  fillPage<Refusal, Error>(
    page: Page<TodoSummary>,
    allowance: ReadAllowance<Refusal> | undefined,
    again: () => ResultAsync<Page<Todo>, Error>,
  ): Result<Page<Todo>, never> | Read<Page<Todo>, Refusal | Error> {
    const weight = weightOfPage(page.nodes);
    const wait = allowance?.claim(weight);
    if (wait) return wait.andThen(again);
    const isCut = weight.count < page.nodes.length;
    if (!isCut && page.nodes.every(isWhole)) return ok(page);
    const summaries = new Map(page.nodes.slice(0, weight.count).map((todo) => [todo.id, todo]));
    // A todo may have moved since its summary was read. Its new place as a cursor would skip others.
    const cursorOf = (todo: Todo): string => page.cursorOf(summaries.get(todo.id) ?? todo);
    return this.fill([...summaries.values()]).andThen((nodes) =>
      nodes.length === 0 ? again() : ok({ ...page, nodes, hasNextPage: page.hasNextPage || isCut, cursorOf }),
    );
  }

  /** Reads the todos of as many of the first ids as fit in a page, and of one at least. */
  within<Refusal = never>(
    ids: readonly TodoId[],
    allowance?: ReadAllowance<Refusal>,
  ): Read<TodosWithin, Refusal> {
    const again = (): Read<TodosWithin, Refusal> => this.within(ids, allowance);
    return this.summariesWithin(ids).andThen(
      (summaries) =>
        allowance?.claim(weightOf(summaries.todos))?.andThen(again) ??
        this.fill(summaries.todos).map((todos) => ({ todos, covered: summaries.covered })),
    );
  }

  /** Reads all todos of a set in any order, unless the allowance refuses them first. */
  all<Refusal>(set: TodoSet, allowance: ReadAllowance<Refusal>): Read<Todo[], Refusal> {
    const again = (): Read<Todo[], Refusal> => this.all(set, allowance);
    return this.listSummaries(set, MAX_PAGE_SIZE + 1).andThen((summaries) =>
      summaries.length > MAX_PAGE_SIZE
        ? this.many(set, allowance)
        : (allowance.claim(weightOf(summaries))?.andThen(again) ?? this.fill(summaries)),
    );
  }

  private many<Refusal>(set: TodoSet, allowance: ReadAllowance<Refusal>): Read<Todo[], Refusal> {
    const weighed = this.estimateSize(set, MOST_WEIGHED);
    return weighed.andThen(
      (weight) => allowance.claim(weight)?.andThen(() => this.many(set, allowance)) ?? this.whole(set),
    );
  }

  private summariesWithin(ids: readonly TodoId[]): Stored<TodosWithin> {
    return steps(this, async function* () {
      const todos: TodoSummary[] = [];
      const places: number[] = [];
      let place = 0;
      for (const chunk of chunksOf(ids, MAX_PAGE_SIZE)) {
        const found = yield* this.listSummaries({ ids: chunk }, chunk.length);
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
