import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { invalidField, type InvalidInput } from '../../../platform/results/errors.js';
import { ensure, steps, type Stored } from '../../../platform/results/results.js';
import { placeAfter, POSITION_GAP } from '../model/positions.js';
import { keyOf } from '../model/todo-query.js';
import { TODOS_AT_A_TIME } from '../model/todo-size.js';
import type { Todo } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { VisibleTodos } from '../read/visible-todos.js';
import type { TodoPlace } from '../write/changes.js';
import type { TodoTransaction } from '../write/todo-transaction.js';
import { type EditError, type Retryable, TodoTransactions } from '../write/todo-transactions.js';

const AFTER_ITSELF = invalidField('afterId', 'A todo cannot come after itself.');

@Injectable()
export class TodoOrderService {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly transactions: TodoTransactions,
  ) {}

  /** Puts a todo after another in the user's own order, or without `afterId` at the top. */
  move(
    actor: Actor,
    id: string,
    afterId?: string | null,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const call = ['move', afterId?.toLowerCase() ?? null];
    return this.transactions.edit(actor, { id, operationId, call }, (todo, transaction) =>
      this.placeOf(transaction, todo, afterId).andThen((position) =>
        transaction.update(todo, { position }, { kind: 'MOVED' }),
      ),
    );
  }

  private placeOf(
    transaction: TodoTransaction,
    todo: Todo,
    afterId?: string | null,
  ): ResultAsync<number, InvalidInput | EditError> {
    if (afterId == null)
      return new VisibleTodos(this.todos, transaction.actor)
        .listSummaries({ criteria: {}, order: 'POSITION' }, 1)
        .map(([top = todo]) => top.position - POSITION_GAP);
    return this.transactions
      .get(transaction.actor, afterId)
      .andThrough((anchor) => ensure(anchor.id !== todo.id, AFTER_ITSELF))
      .andThen((anchor) => this.makeRoom(transaction, anchor, todo));
  }

  /** Gives a free position after the anchor. If need be, it shifts other todos of the moving todo's owner. */
  private makeRoom(transaction: TodoTransaction, anchor: Todo, moving: Todo): Stored<number> {
    return steps(this, async function* () {
      const followers: TodoPlace[] = [];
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
          yield* transaction.shift(followers[index] as TodoPlace, position);
        return ok(room.position);
      }
    });
  }
}
