import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import type { UserId } from '../../../platform/identity/actor.js';
import {
  type Conflict,
  invalidField,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, found, inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { WITH_PARENT } from '../model/change.js';
import { TODOS_AT_A_TIME } from '../model/todo-size.js';
import { type Link, MAX_LEVELS, type Todo, type TodoId } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import type { TodoTransaction } from '../write/todo-transaction.js';

const CIRCULAR = invalidField('parentId', 'A todo cannot be a subtask of itself or of its own subtask.');
const TOO_DEEP = invalidField('parentId', `Todos nest at most ${MAX_LEVELS} levels deep.`);

type Visit<Error> = (todo: Todo) => ResultAsync<unknown, Error>;

export interface Walk<Error> {
  readonly enters: (subtask: Todo) => boolean;
  readonly visit: Visit<Error>;
  /** It is called for a subtask that is not entered, below which nothing is visited. */
  readonly pass?: Visit<Error>;
}

/** Walks subtasks by their ids, with one query for each level. A todo and all below it have one owner. */
@Injectable()
export class TodoTree {
  constructor(@Inject(TODO_READS) private readonly todos: TodoReads) {}

  /** Visits todos in the order of their ids. It holds a few at a time, however many there are. */
  each<Error>(
    owner: UserId,
    ids: readonly TodoId[],
    visit: Visit<Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return this.eachSlice(owner, ids, (todos) => inTurn(todos, visit));
  }

  eachSlice<Error>(
    owner: UserId,
    ids: readonly TodoId[],
    visit: (todos: Todo[]) => ResultAsync<unknown, Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (const some of chunksOf(ids, TODOS_AT_A_TIME)) {
        const todos = yield* this.todos.findMany(owner, some);
        yield* visit(todos.sort((a, b) => some.indexOf(a.id) - some.indexOf(b.id)));
        if (pacer.isDue) await pacer.pause();
      }
      return ok();
    });
  }

  /** Visits all subtasks of a todo, a level at a time. */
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
    return this.todos.childIds(owner, parents).map((ids) => ids.sort());
  }

  /** Gives the ids from this todo up to the top, or none if there is no such todo. */
  lineage(owner: UserId, id: TodoId): Stored<TodoId[]> {
    return this.todos.find(owner, id).andThen((todo) => {
      if (!todo) return ok([]);
      return todo.parentId ? this.lineage(owner, todo.parentId).map((above) => [id, ...above]) : ok([id]);
    });
  }

  /** Checks that the todo, with all its subtasks, fits under the parent. */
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
    transaction: TodoTransaction,
    owner: UserId,
    links: readonly Link[],
  ): ResultAsync<unknown, Conflict | StoreUnavailable> {
    const parents = new Map(links.map(({ id, parentId }) => [id, parentId]));
    return this.each(owner, [...parents.keys()], (subtask) => {
      const parentId = parents.get(subtask.id);
      if (subtask.parentId !== null || !parentId) return okAsync();
      return this.checkParent(subtask, owner, parentId)
        .andThen(() => transaction.update(subtask, { parentId }, WITH_PARENT))
        .orElse((error) => (error.kind === 'InvalidInput' || error.kind === 'NotFound' ? ok() : err(error)));
    });
  }
}
