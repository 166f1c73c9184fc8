import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../platform/core/actor.js';
import { invalidField, type InvalidInput } from '../../platform/core/errors.js';
import { ensure, steps } from '../../platform/core/results.js';
import { TodoAccess } from '../todos/access/todo-access.js';
import { assignmentOf } from '../todos/assignment.js';
import { TodoEditor, type EditError, type Retryable } from '../todos/todo-editor.js';
import type { Todo } from '../todos/todo.js';

const NO_WRITER = invalidField('userIds', "Each must be the owner or an editor of the todo's list.");

@Injectable()
export class AssignmentService {
  constructor(
    private readonly editor: TodoEditor,
    private readonly access: TodoAccess,
  ) {}

  /** The first is the assignee, and on a repeat they take turns in this order. None clears it. */
  assign(
    actor: Actor,
    id: string,
    userIds: readonly string[],
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const users = userIds.map((user) => user.toLowerCase() as UserId);
    return this.editor.edit(actor, { id, operationId, call: ['assign', users] }, (todo, operation) =>
      steps(this, async function* () {
        const writers = yield* this.access.writersOf(operation.actor, todo);
        yield* ensure(
          users.every((user) => writers?.includes(user)),
          NO_WRITER,
        );
        const saved = yield* operation.save(
          todo,
          { ...todo, assignment: assignmentOf(users) },
          { kind: 'ASSIGNED' },
        );
        yield* this.editor.checkKept(saved, 'assignment');
        return ok(saved);
      }),
    );
  }
}
