import { Injectable } from '@nestjs/common';
import { ok, type Result, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Todo, TodoId } from '../../todos/index.js';
import { USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import type { ExportedTodo } from '../format.js';
import { type CalendarObjects, ProvidesCalendarObjects } from './calendar-objects.js';

/** Calendar objects are read in batches of about this size, as one alone can be so large. */
const BATCH_BYTES = 2 ** 20;

type Extended = Todo & ExportedTodo;

/** Adds what only the JSON export carries to its todos: the aliases of assignees, and calendar objects. */
@Injectable()
export class JsonExtras {
  constructor(
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    private readonly hooks: Hooks,
  ) {}

  /** Adds the aliases, and marks each todo that has a calendar object with an empty text. */
  outline(todos: readonly Todo[]): Stored<{ outlines: Extended[]; sizes?: Map<TodoId, number> }> {
    return steps(this, async function* () {
      const sizes = this.objects && (yield* this.objects.sizesOf(todos));
      const ids = [...new Set(todos.flatMap(({ assignment }) => assignment?.rotation ?? []))];
      const users = ids.length > 0 ? yield* this.users.findMany(ids) : [];
      const aliases = new Map(users.map(({ id, alias }) => [id, alias]));
      const outlines = todos.map((todo) => ({
        ...todo,
        assignee: todo.assignment ? aliases.get(todo.assignment.assigneeId) : undefined,
        rotation: todo.assignment?.rotation.flatMap((id) => aliases.get(id) ?? []),
        icalendar: sizes?.get(todo.id) ? '' : undefined,
      }));
      return ok({ outlines, sizes });
    });
  }

  /** Visits the todos with their aliases and the text of their calendar objects, a batch at a time. */
  each<Error>(
    viewer: Actor,
    todos: readonly Todo[],
    visit: (todos: ExportedTodo[]) => PromiseLike<Result<unknown, Error>>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      const { outlines, sizes } = yield* this.outline(todos);
      let [batch, bytes] = [[] as Extended[], 0];
      for (const outline of outlines) {
        batch.push(outline);
        bytes += sizes?.get(outline.id) ?? 0;
        if (bytes < BATCH_BYTES && outline !== outlines.at(-1)) continue;
        const marked = batch.filter(({ icalendar }) => icalendar !== undefined);
        const texts = this.objects && (yield* this.objects.textsOf(viewer, marked));
        yield* await visit(batch.map((todo) => ({ ...todo, icalendar: texts?.get(todo.id) })));
        [batch, bytes] = [[], 0];
      }
      return ok();
    });
  }

  private get objects(): CalendarObjects | undefined {
    return this.hooks.of(ProvidesCalendarObjects).at(-1)?.run();
  }
}
