import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../platform/core/clock.js';
import { conflict, type Conflict, type NotFound, type StoreUnavailable } from '../../platform/core/errors.js';
import { parseId } from '../../platform/core/ids.js';
import { ensure, found, steps } from '../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/core/unit-of-work.js';
import { Inject } from '../../layer/index.js';
import { TodoEvents } from './todo-events.js';
import type { Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

export type EditError = NotFound | Conflict | StoreUnavailable;
export type ExpectedVersion = number | null | undefined;

const STALE = conflict('The todo has changed since you read it.');

/** What every change to a todo has in common: the transaction, the version check and the event. */
@Injectable()
export class TodoEditor {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly events: TodoEvents,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return parseId('todo', id)
      .asyncAndThen((todoId) => this.todos.find(actor.id, todoId))
      .andThen(found('todo'));
  }

  /** If `change` gives back the very todo that it was given, nothing is written. */
  edit<Error>(
    actor: Actor,
    id: string,
    expected: ExpectedVersion,
    change: (todo: Todo) => ResultAsync<Todo, Error>,
  ): ResultAsync<Todo, Error | EditError> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const todo = yield* this.get(actor, id);
        yield* ensure((expected ?? todo.version) === todo.version, STALE);
        const changed = yield* change(todo);
        if (changed === todo) return ok(todo);
        const saved = yield* this.save(changed);
        yield* this.events.announce(actor.id, 'UPDATED', todo.id);
        return ok(saved);
      }),
    );
  }

  /** Writes a changed todo as its next version. The caller holds the unit of work, and announces it. */
  save(changed: Todo): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const todo = { ...changed, version: changed.version + 1, updatedAt: this.clock.now() };
    return this.todos.update(todo, changed.version).andThen((saved) => ensure(saved, STALE).map(() => todo));
  }
}
