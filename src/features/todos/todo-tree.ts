import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import {
  invalidField,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { parseId } from '../../platform/core/ids.js';
import { chunksOf, Pacer } from '../../platform/core/pacer.js';
import { found, steps, type Stored } from '../../platform/core/results.js';
import { extrasOf } from './queries/todo-extras.js';
import { TODOS_AT_A_TIME } from './todo-size.js';
import { MAX_LEVELS, type Todo, type TodoId } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

const CIRCULAR = invalidField('parentId', 'A todo cannot be a subtask of itself or of its own subtask.');
const TOO_DEEP = invalidField('parentId', `Todos nest at most ${MAX_LEVELS} levels deep.`);

/** Walks subtasks by their ids, with one query for each level. */
@Injectable()
export class TodoTree {
  constructor(@Inject(TODO_REPOSITORY) private readonly todos: TodoRepository) {}

  /** The subtasks, their subtasks and so on, a level at a time. */
  levelsBelow({ ownerId, id }: Todo): Stored<TodoId[][]> {
    return steps(this, async function* () {
      const levels: TodoId[][] = [];
      for (let level = [id]; (level = yield* extrasOf(this.todos).childIds(ownerId, level)).length > 0;)
        levels.push(level.sort());
      return ok(levels);
    });
  }

  /** Visits all below a todo, parents first. It holds a few at a time, however many there are. */
  eachBelow<Error>(
    todo: Todo,
    visit: (subtask: Todo) => ResultAsync<unknown, Error>,
  ): ResultAsync<unknown, Error | StoreUnavailable> {
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (const level of yield* this.levelsBelow(todo)) {
        for (const ids of chunksOf(level, TODOS_AT_A_TIME)) {
          const subtasks = yield* this.todos.findMany(todo.ownerId, ids);
          for (const subtask of subtasks.sort((a, b) => (a.id < b.id ? -1 : 1))) yield* visit(subtask);
          if (pacer.isDue) await pacer.pause();
        }
      }
      return ok();
    });
  }

  /** From this todo up to the top. It is empty if there is no such todo. */
  lineage(owner: UserId, id: TodoId): Stored<TodoId[]> {
    return this.todos.find(owner, id).andThen((todo) => {
      if (!todo) return ok([]);
      return todo.parentId ? this.lineage(owner, todo.parentId).map((above) => [id, ...above]) : ok([id]);
    });
  }

  /** Gives the parent's id if the todo, with all below it, may go under that parent. */
  checkParent(todo: Todo, parent: string): ResultAsync<TodoId, InvalidInput | NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      const above = yield* this.lineage(todo.ownerId, yield* parseId('todo', parent));
      const parentId = yield* found('todo')(above[0]);
      if (above.includes(todo.id)) return err(CIRCULAR);
      const below = yield* this.levelsBelow(todo);
      return above.length + 1 + below.length > MAX_LEVELS ? err(TOO_DEEP) : ok(parentId);
    });
  }
}
