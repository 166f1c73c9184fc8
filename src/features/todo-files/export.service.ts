import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../platform/core/clock.js';
import {
  limitExceeded,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { Pacer } from '../../platform/core/pacer.js';
import { steps } from '../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/core/unit-of-work.js';
import { Inject } from '../../layer/index.js';
import { TodoListService } from '../todos/lists/todo-list.service.js';
import { keyOf, type TodoCriteria } from '../todos/queries/todo-query.js';
import type { Todo } from '../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todos/todo.repository.js';
import type { Export, FormatName } from './format.js';

export interface ExportOptions {
  readonly listId?: string | null;
  /** About how long the file may be. The default is no bound. */
  readonly maxCharacters?: number;
}

type ExportError = NotFound | LimitExceeded | StoreUnavailable;

const PAGE = 200;
const TOO_LARGE = limitExceeded(
  'exportSize',
  'That is too much text for one reply. Export a list at a time, or use the command "strata export".',
);

@Injectable()
export class ExportService {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly lists: TodoListService,
  ) {}

  /** Gives the file in pieces. It is read under the user's lock, so that it is of one moment. */
  export(actor: Actor, format: FormatName, options: ExportOptions = {}): ResultAsync<string[], ExportError> {
    return this.unitOfWork
      .run(actor.id, () => this.gather(actor, options))
      .map((data) => write(format, data));
  }

  private gather(
    actor: Actor,
    { listId, maxCharacters = Infinity }: ExportOptions,
  ): ResultAsync<Export, ExportError> {
    return steps(this, async function* () {
      const only = listId == null ? undefined : yield* this.lists.get(actor, listId);
      const lists = only ? [only] : yield* this.lists.all(actor);
      const all = yield* this.readAll(actor, { listId: only?.id }, maxCharacters);
      const ids = new Set(all.map(({ id }) => id));
      const todos = all.map((todo) =>
        todo.parentId && !ids.has(todo.parentId) ? { ...todo, parentId: null } : todo,
      );
      return ok({ lists, todos, now: this.clock.now(), timeZone: actor.timeZone });
    });
  }

  private readAll(
    actor: Actor,
    criteria: TodoCriteria,
    maxCharacters: number,
  ): ResultAsync<Todo[], ExportError> {
    return steps(this, async function* () {
      const todos: Todo[] = [];
      const pacer = new Pacer();
      for (let characters = 0; characters <= maxCharacters;) {
        const last = todos.at(-1);
        const page = yield* this.todos.list(actor.id, criteria, 'POSITION', {
          after: last && keyOf(last, 'POSITION'),
          limit: PAGE,
        });
        if (page.length === 0) return ok(todos);
        todos.push(...page);
        for (const todo of page) characters += sizeOf(todo);
        if (pacer.isDue) await pacer.pause();
      }
      return err(TOO_LARGE);
    });
  }
}

/** Its text, and about as much as any format spends on the other fields. */
function sizeOf({ title, notes, tags }: Todo): number {
  return title.length + notes.length + tags.join().length + 300;
}

async function write(format: FormatName, data: Export): Promise<string[]> {
  const { FORMATS } = await import('./formats.js');
  const pieces: string[] = [];
  const pacer = new Pacer();
  for (const piece of FORMATS[format].write(data)) {
    pieces.push(piece);
    if (pacer.isDue) await pacer.pause();
  }
  return pieces;
}
