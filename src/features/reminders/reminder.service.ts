import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/core/actor.js';
import { invalidField, type InvalidInput } from '../../platform/core/errors.js';
import { ensure, steps } from '../../platform/core/results.js';
import { validate } from '../../platform/core/validation.js';
import { TodoEditor, type EditError, type Retryable } from '../todos/todo-editor.js';
import type { Todo } from '../todos/todo.js';
import { remindersSchema, withReminders } from './reminder.js';

const UNDATED = invalidField('minutesBefore', 'A reminder needs a due date.');

@Injectable()
export class ReminderService {
  constructor(private readonly editor: TodoEditor) {}

  /** Replaces the reminders that the actor sees on the todo. */
  set(
    actor: Actor,
    id: string,
    minutesBefore: readonly number[],
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.editor.edit(actor, { id, operationId, call: ['remind', minutesBefore] }, (todo, operation) =>
      steps(this, async function* () {
        yield* validate(remindersSchema, { minutesBefore });
        yield* ensure(todo.due !== null || minutesBefore.length === 0, UNDATED);
        const saved = yield* operation.save(todo, withReminders(todo, actor.id, minutesBefore), {
          kind: 'UPDATED',
        });
        yield* this.editor.checkKept(saved, 'facets');
        return ok(saved);
      }),
    );
  }
}
