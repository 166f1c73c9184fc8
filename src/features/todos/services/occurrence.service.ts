import { Injectable } from '@nestjs/common';
import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { localDate } from '../../../calendar/due.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { Actor } from '../../../platform/identity/actor.js';
import {
  type Conflict,
  invalidField,
  type InvalidInput,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, steps, together } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { isDone, occurrenceSchema } from '../model/completion.js';
import { MAX_AT_ONCE, TOO_MANY_AT_ONCE } from '../model/todo-size.js';
import type { Todo } from '../model/todo.js';
import { OccurrenceCommands } from '../write/occurrence-commands.js';
import type { WriteError } from '../write/todo-commands.js';
import { type EditError, type Retryable, TodoTransactions } from '../write/todo-transactions.js';

export interface PostponeOptions extends Retryable {
  /** For each id, the occurrence that is meant, or null. A todo that has moved past it stays as it is. */
  readonly occurrences?: readonly (LocalDate | null)[] | null;
}

export interface SkipOptions extends Retryable {
  /** The occurrence that is meant, or a due date that it has had. If the repeat has moved past it, nothing changes. */
  readonly occurrence?: LocalDate | null;
}

const postponeSchema = z.object({ date: localDate, occurrences: z.array(localDate.nullable()).nullish() });
const ONE_EACH = invalidField('occurrences', 'Must be as many as the ids.');

/** Postpones, skips and reopens single occurrences. Each names an occurrence, so it has one effect however late it comes. */
@Injectable()
export class OccurrenceService {
  constructor(
    private readonly transactions: TodoTransactions,
    private readonly commands: OccurrenceCommands,
  ) {}

  /** Gives all of the todos another date, or none of them. It gives each once, in the order of the ids. */
  postpone(
    actor: Actor,
    ids: readonly string[],
    date: LocalDate,
    { operationId, occurrences = null }: PostponeOptions = {},
  ): ResultAsync<Todo[], WriteError> {
    if (ids.length > MAX_AT_ONCE) return errAsync(TOO_MANY_AT_ONCE);
    const meant = new Map(ids.map((id, index) => [id.toLowerCase(), occurrences?.[index] ?? null]));
    return this.transactions.runOnce(
      actor,
      { operationId, call: ['postpone', [...meant], date] },
      (transaction) =>
        steps(this, async function* () {
          yield* validate(postponeSchema, { date, occurrences });
          yield* ensure((occurrences ?? ids).length === ids.length, ONE_EACH);
          const todos: Todo[] = [];
          for (const [id, occurrence] of meant) {
            const todo = yield* transaction.todoToEdit(id);
            const isPast = occurrence !== null && (yield* isDone(todo, occurrence));
            todos.push(isPast ? todo : yield* this.commands.postpone(transaction, todo, date));
          }
          return ok(todos);
        }),
      () => together([...meant.keys()].map((id) => this.transactions.get(actor, id))),
    );
  }

  skip(
    actor: Actor,
    id: string,
    { operationId, occurrence = null }: SkipOptions = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.transactions.edit(
      actor,
      { id, operationId, call: ['skip', occurrence] },
      (todo, transaction) =>
        validate(occurrenceSchema, { occurrence })
          .andThen(() => isDone(todo, occurrence))
          .asyncAndThen((isPast): ResultAsync<Todo, Conflict | StoreUnavailable> =>
            isPast ? okAsync(todo) : this.commands.skip(transaction, todo),
          ),
    );
  }

  reopen(
    actor: Actor,
    id: string,
    occurrence: LocalDate,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.transactions.edit(
      actor,
      { id, operationId, call: ['reopenOccurrence', occurrence] },
      (todo, transaction) =>
        validate(occurrenceSchema, { occurrence }).asyncAndThen(() =>
          this.commands.reopen(transaction, todo, occurrence),
        ),
    );
  }
}
