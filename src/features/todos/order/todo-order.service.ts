import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/core/actor.js';
import { invalidField, type InvalidInput } from '../../../platform/core/errors.js';
import { ensure, steps, type Stored } from '../../../platform/core/results.js';
import { Inject } from '../../../layer/index.js';
import type { Operation, Place } from '../history/operation.js';
import { keyOf } from '../queries/todo-query.js';
import { TodoView } from '../queries/todo-view.js';
import { TodoEditor, type EditError, type Retryable } from '../todo-editor.js';
import { TODOS_AT_A_TIME } from '../todo-size.js';
import type { Todo } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { placeAfter, POSITION_GAP } from './positions.js';

const AFTER_ITSELF = invalidField('afterId', 'A todo cannot come after itself.');

@Injectable()
export class TodoOrderService {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly editor: TodoEditor,
  ) {}

  /** Without `afterId`, to the top. */
  move(
    actor: Actor,
    id: string,
    afterId?: string | null,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const call = ['move', afterId?.toLowerCase() ?? null];
    return this.editor.edit(actor, { id, operationId, call }, (todo, operation) =>
      this.placeOf(operation, todo, afterId).andThen((position) =>
        operation.save(todo, { ...todo, position }, { kind: 'MOVED' }),
      ),
    );
  }

  private placeOf(
    operation: Operation,
    todo: Todo,
    afterId?: string | null,
  ): ResultAsync<number, InvalidInput | EditError> {
    if (afterId == null)
      return new TodoView(this.todos, operation.actor)
        .skim({ criteria: {}, order: 'POSITION' }, 1)
        .map(([top = todo]) => top.position - POSITION_GAP);
    return this.editor
      .get(operation.actor, afterId)
      .andThrough((anchor) => ensure(anchor.id !== todo.id, AFTER_ITSELF))
      .andThen((anchor) => this.makeRoom(operation, anchor, todo));
  }

  /** Only todos of the moving one's owner make room. */
  private makeRoom(operation: Operation, anchor: Todo, moving: Todo): Stored<number> {
    return steps(this, async function* () {
      const followers: Place[] = [];
      let after = keyOf(anchor, 'POSITION');
      for (let limit = 4; ; limit = TODOS_AT_A_TIME) {
        const read = yield* this.todos.list(moving.ownerId, {}, 'POSITION', { after, limit });
        followers.push(
          ...read
            .filter(({ id }) => id !== moving.id)
            .map(({ ownerId, listId, id, position }) => ({ ownerId, listId, id, position })),
        );
        after = keyOf(read.at(-1) ?? anchor, 'POSITION');
        const room = placeAfter(
          anchor.position,
          followers.map(({ position }) => position),
          read.length < limit,
        );
        if (!room) continue;
        for (const [index, position] of room.shifted.entries())
          yield* operation.shift(followers[index] as Place, position);
        return ok(room.position);
      }
    });
  }
}
