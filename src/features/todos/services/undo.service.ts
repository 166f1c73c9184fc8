import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { parseId } from '../../../platform/random/ids.js';
import { conflict, type LimitExceeded, notFound } from '../../../platform/results/errors.js';
import { ensure, steps } from '../../../platform/results/results.js';
import type { OperationId } from '../model/journal-entry.js';
import { TODOS_AT_A_TIME } from '../model/todo-size.js';
import { Journal } from '../write/journal.js';
import { Reverser } from '../write/reverser.js';
import type { TodoTransaction } from '../write/todo-transaction.js';
import { type EditError, TodoTransactions } from '../write/todo-transactions.js';

const TOO_OLD = conflict('The history no longer holds all of that operation.');
const AN_UNDO = conflict('An undo cannot be undone.');

@Injectable()
export class UndoService {
  constructor(
    private readonly transactions: TodoTransactions,
    private readonly journal: Journal,
    private readonly reverser: Reverser,
  ) {}

  /** Takes back one of the actor's operations, last step first, or none of it. Gives false if it is undone already. */
  undo(actor: Actor, operationId: string): ResultAsync<boolean, EditError | LimitExceeded> {
    return parseId('operation', operationId).asyncAndThen((id) =>
      this.journal
        .findClosing(actor.id, id)
        .andThen((last) =>
          this.transactions.run(
            actor,
            (transaction) => this.takeBack(transaction, id),
            last?.closing?.alsoLocked,
          ),
        ),
    );
  }

  /** Reads the closing entry again, as another undo may have come first while this one waited for its locks. */
  private takeBack(
    transaction: TodoTransaction,
    id: OperationId,
  ): ResultAsync<boolean, EditError | LimitExceeded> {
    const [{ entries }, { actor }] = [this.journal, transaction];
    return steps(this, async function* () {
      const last = yield* this.journal.findClosing(actor.id, id);
      if (!last?.closing) return err(notFound('operation'));
      if (last.undone) return ok(false);
      yield* ensure(!last.closing.isUndo, AN_UNDO);
      transaction.isUndo = true;
      const first = last.number - last.closing.size + 1;
      const pacer = new Pacer();
      for (let to = last.number; to >= first; to -= TODOS_AT_A_TIME) {
        const from = Math.max(first, to - TODOS_AT_A_TIME + 1);
        const some = yield* entries.fullEntries(actor.id, [from, to]);
        yield* ensure(some.length === to - from + 1, TOO_OLD);
        yield* this.reverser.reverse(transaction, some.reverse());
        if (pacer.isDue) await pacer.pause();
      }
      yield* entries.markUndone(actor.id, [first, last.number]);
      for (const [owner, numbers] of Object.entries(last.closing.elsewhere ?? {}))
        yield* entries.markUndone(owner as UserId, numbers);
      return ok(true);
    });
  }
}
