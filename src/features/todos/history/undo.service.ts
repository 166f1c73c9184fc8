import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import { conflict, notFound, type LimitExceeded } from '../../../platform/core/errors.js';
import { parseId } from '../../../platform/core/ids.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { ensure, steps } from '../../../platform/core/results.js';
import { TodoEditor, type EditError } from '../todo-editor.js';
import { TODOS_AT_A_TIME } from '../todo-size.js';
import { Journal } from './journal.js';
import { Reverser } from './reverser.js';

const TOO_OLD = conflict('The history no longer holds all of that operation.');
const AN_UNDO = conflict('An undo cannot be undone.');

@Injectable()
export class UndoService {
  constructor(
    private readonly editor: TodoEditor,
    private readonly journal: Journal,
    private readonly reverser: Reverser,
  ) {}

  /** Takes back one of the actor's operations, last step first, or none of it. Gives false if it is undone already. */
  undo(actor: Actor, operationId: string): ResultAsync<boolean, EditError | LimitExceeded> {
    const { entries } = this.journal;
    return this.editor.run(actor, (operation) =>
      steps(this, async function* () {
        const last = yield* this.journal.findClosing(actor.id, yield* parseId('operation', operationId));
        if (!last?.closing) return err(notFound('operation'));
        if (last.undone) return ok(false);
        yield* ensure(!last.closing.isUndo, AN_UNDO);
        operation.isUndo = true;
        const first = last.number - last.closing.size + 1;
        const pacer = new Pacer();
        for (let to = last.number; to >= first; to -= TODOS_AT_A_TIME) {
          const from = Math.max(first, to - TODOS_AT_A_TIME + 1);
          const some = yield* entries.fullEntries(actor.id, [from, to]);
          yield* ensure(some.length === to - from + 1, TOO_OLD);
          yield* this.reverser.reverse(operation, some.reverse());
          if (pacer.isDue) await pacer.pause();
        }
        yield* entries.markUndone(actor.id, [first, last.number]);
        for (const [owner, numbers] of Object.entries(last.closing.elsewhere ?? {}))
          yield* entries.markUndone(owner as UserId, numbers);
        return ok(true);
      }),
    );
  }
}
