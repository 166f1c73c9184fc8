import { Injectable } from '@nestjs/common';
import type { ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import { invalidField, type InvalidInput } from '../../platform/results/errors.js';
import { ensure, steps } from '../../platform/results/results.js';
import {
  assignmentOf,
  type EditError,
  type Retryable,
  type Todo,
  TodoAccess,
  TodoTransactions,
} from '../todos/index.js';

const NO_WRITER = invalidField('userIds', "Each must be the owner or an editor of the todo's list.");

@Injectable()
export class AssignmentService {
  constructor(
    private readonly transactions: TodoTransactions,
    private readonly access: TodoAccess,
  ) {}

  /** Assigns a todo to the first user. On a repeat they take turns in this order. An empty list clears it. */
  assign(
    actor: Actor,
    id: string,
    userIds: readonly string[],
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const users = userIds.map((user) => user.toLowerCase() as UserId);
    return this.transactions.edit(actor, { id, operationId, call: ['assign', users] }, (todo, transaction) =>
      steps(this, async function* () {
        const writers = yield* this.access.writersOf(transaction.actor, todo);
        yield* ensure(
          users.every((user) => writers?.includes(user)),
          NO_WRITER,
        );
        return await transaction.update(todo, { assignment: assignmentOf(users) }, { kind: 'ASSIGNED' });
      }),
    );
  }
}
