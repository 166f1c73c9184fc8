import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import {
  invalidField,
  type Conflict,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { chunksOf, Pacer } from '../../platform/core/pacer.js';
import { ensure, found, steps, type Stored } from '../../platform/core/results.js';
import type { Operation } from './history/operation.js';
import { extrasOf } from './queries/todo-extras.js';
import { TODOS_AT_A_TIME } from './todo-size.js';
import { MAX_LEVELS, type Link, type Todo, type TodoId } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

const CIRCULAR = invalidField('parentId', 'A todo cannot be a subtask of itself or of its own subtask.');
const TOO_DEEP = invalidField('parentId', `Todos nest at most ${MAX_LEVELS} levels deep.`);

type Visit<Error> = (todo: Todo) => ResultAsync<unknown, Error>;

export interface Walk<Error> {
  readonly enters: (subtask: Todo) => boolean;
  readonly visit: Visit<Error>;
  /** For a subtask that is not entered. Nothing below it is visited. */
  readonly pass?: Visit<Error>;
}

/** Walks subtasks by their ids, with one query for each level. A todo and all below it have one owner. */
@Injectable()
export class TodoTree {
  constructor(@Inject(TODO_REPOSITORY) private readonly todos: TodoRepository) {}

  /** Holds a few at a time, however many there are. They come in the order of the ids. */
  each<Error>(
    owner: UserId,
    ids: readonly TodoId[],
    visit: Visit<Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (const some of chunksOf(ids, TODOS_AT_A_TIME)) {
        const todos = yield* this.todos.findMany(owner, some);
        for (const todo of todos.sort((a, b) => some.indexOf(a.id) - some.indexOf(b.id))) yield* visit(todo);
        if (pacer.isDue) await pacer.pause();
      }
      return ok();
    });
  }

  /** Parents come first. */
  eachBelow<Error>(
    { ownerId, id }: Todo,
    { enters, visit, pass }: Walk<Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      for (const entered = [id]; entered.length > 0;) {
        yield* this.each(ownerId, yield* this.childIds(ownerId, entered.splice(0)), (subtask) => {
          if (!enters(subtask)) return pass?.(subtask) ?? okAsync();
          entered.push(subtask.id);
          return visit(subtask);
        });
      }
      return ok();
    });
  }

  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]> {
    return extrasOf(this.todos)
      .childIds(owner, parents)
      .map((ids) => ids.sort());
  }

  /** From this todo up to the top. It is empty if there is no such todo. */
  lineage(owner: UserId, id: TodoId): Stored<TodoId[]> {
    return this.todos.find(owner, id).andThen((todo) => {
      if (!todo) return ok([]);
      return todo.parentId ? this.lineage(owner, todo.parentId).map((above) => [id, ...above]) : ok([id]);
    });
  }

  /** Whether the todo, with all below it, fits under that todo of this owner's. */
  checkParent(
    todo: Todo,
    owner: UserId,
    parentId: TodoId,
  ): ResultAsync<void, InvalidInput | NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      const above = yield* this.lineage(owner, parentId);
      yield* found('todo')(above[0]);
      if (above.includes(todo.id)) return err(CIRCULAR);
      let levels = above.length;
      for (let level = [todo.id]; level.length > 0; level = yield* this.childIds(todo.ownerId, level))
        levels += 1;
      return ensure(levels <= MAX_LEVELS, TOO_DEEP);
    });
  }

  /** Puts subtasks back under a parent that has returned, unless they have another by now or no longer fit. */
  rejoin(
    operation: Operation,
    owner: UserId,
    links: readonly Link[],
  ): ResultAsync<unknown, Conflict | StoreUnavailable> {
    const parents = new Map(links.map(({ id, parentId }) => [id, parentId]));
    return this.each(owner, [...parents.keys()], (subtask) => {
      const parentId = parents.get(subtask.id);
      if (subtask.parentId !== null || !parentId) return okAsync();
      return this.checkParent(subtask, owner, parentId)
        .andThen(() => operation.relink(subtask, parentId))
        .orElse((error) => (error.kind === 'InvalidInput' || error.kind === 'NotFound' ? ok() : err(error)));
    });
  }
}
