import { Injectable } from '@nestjs/common';
import type { ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/identity/actor.js';
import { invalidField, type InvalidInput } from '../../platform/results/errors.js';
import { ensure, steps } from '../../platform/results/results.js';
import { validate } from '../../platform/text/validation.js';
import { type EditError, type Retryable, type Todo, TodoTransactions } from '../todos/index.js';
import { remindersSchema, withReminders } from './reminder.js';

const UNDATED = invalidField('minutesBefore', 'A reminder needs a due date.');

@Injectable()
export class ReminderService {
  constructor(private readonly transactions: TodoTransactions) {}

  /** Replaces the reminders that the actor sees on the todo. */
  set(
    actor: Actor,
    id: string,
    minutesBefore: readonly number[],
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.transactions.edit(
      actor,
      { id, operationId, call: ['remind', minutesBefore] },
      (todo, transaction) =>
        steps(this, async function* () {
          yield* validate(remindersSchema, { minutesBefore });
          yield* ensure(todo.due !== null || minutesBefore.length === 0, UNDATED);
          const { facets } = withReminders(todo, actor.id, minutesBefore);
          return await transaction.update(todo, { facets }, { kind: 'UPDATED' });
        }),
    );
  }
}
