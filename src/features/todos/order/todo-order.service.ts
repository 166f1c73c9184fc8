import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/core/actor.js';
import { invalidField, type InvalidInput } from '../../../platform/core/errors.js';
import { ensure, steps, type Stored } from '../../../platform/core/results.js';
import { Inject } from '../../../layer/index.js';
import { keyOf } from '../queries/todo-query.js';
import { TodoEditor, type EditError } from '../todo-editor.js';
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
  move(actor: Actor, id: string, afterId?: string | null): ResultAsync<Todo, InvalidInput | EditError> {
    return this.editor.edit(actor, id, undefined, (todo) =>
      steps(this, async function* () {
        if (afterId == null) {
          const [top = todo] = yield* this.todos.list(actor.id, {}, 'POSITION', { limit: 1 });
          return ok({ ...todo, position: top.position - POSITION_GAP });
        }
        const anchor = yield* this.editor.get(actor, afterId);
        yield* ensure(anchor.id !== todo.id, AFTER_ITSELF);
        return ok({ ...todo, position: yield* this.makeRoom(anchor, todo) });
      }),
    );
  }

  /** Neighbours that shift keep their order, so their versions stay and nobody is told. */
  private makeRoom(anchor: Todo, moving: Todo): Stored<number> {
    return steps(this, async function* () {
      for (let limit = 4; ; limit *= 4) {
        const read = yield* this.todos.list(anchor.ownerId, {}, 'POSITION', {
          after: keyOf(anchor, 'POSITION'),
          limit,
        });
        const followers = read.filter(({ id }) => id !== moving.id);
        const room = placeAfter(
          anchor.position,
          followers.map(({ position }) => position),
          read.length < limit,
        );
        if (!room) continue;
        for (const [index, position] of room.shifted.entries()) {
          yield* this.todos.setPosition(anchor.ownerId, (followers[index] as Todo).id, position);
        }
        return ok(room.position);
      }
    });
  }
}
