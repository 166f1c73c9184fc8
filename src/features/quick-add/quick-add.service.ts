import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { parseLocalDate, utcMidnight } from '../../calendar/wall-clock.js';
import { Inject } from '../../layer/index.js';
import type { Actor } from '../../platform/identity/actor.js';
import type { InvalidInput, StoreUnavailable } from '../../platform/results/errors.js';
import { steps, type Stored } from '../../platform/results/results.js';
import { text, validate } from '../../platform/text/validation.js';
import { type Clock, CLOCK, type Instant } from '../../platform/time/clock.js';
import {
  assignmentOf,
  locationOf,
  type NewTodo,
  Permissions,
  type Retryable,
  type Todo,
  TodoAccess,
  type TodoChanges,
  TodoCommands,
  type TodoId,
  TodoListService,
  type TodoLocation,
  TodoTransactions,
  type WriteError,
} from '../todos/index.js';
import { type Player, UserService } from '../users/index.js';
import { type ParsedTodo, readLine } from './read-line.js';
import type { TextSpan } from './words.js';

export interface QuickAddOptions extends Retryable {
  readonly id?: string | null;
  /** Supplies the fields that the line doesn't name. */
  readonly input?: TodoChanges | null;
  readonly typedAt?: Instant | null;
  /** These parts of the line stay in the title. */
  readonly literal?: readonly TextSpan[] | null;
}

/** This leaves room for the longest title, and as much again. */
const MAX_LINE = 2000;

const IN_CALENDAR = { error: 'Must be in the years 1970 to 9998.' };
const lineSchema = z.object({
  text: text(0, MAX_LINE),
  literal: z.array(z.unknown()).max(100, { error: 'Must be at most 100 parts.' }),
  typedAt: z.number().min(0, IN_CALENDAR).lt(utcMidnight('9999-01-01'), IN_CALENDAR),
});

@Injectable()
export class QuickAddService {
  constructor(
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly lists: TodoListService,
    private readonly access: TodoAccess,
    private readonly users: UserService,
    private readonly transactions: TodoTransactions,
    private readonly commands: TodoCommands,
  ) {}

  /** Reads a line in the user's zone, as of `typedAt` or now. It changes nothing. */
  parse(
    actor: Actor,
    line: string,
    typedAt?: Instant | null,
    input: TodoChanges = {},
    literal: readonly TextSpan[] = [],
  ): ResultAsync<ParsedTodo, InvalidInput | StoreUnavailable> {
    const now = typedAt ?? this.clock.now();
    const day = input.due ? parseLocalDate(input.due.date) : undefined;
    return steps(this, async function* () {
      yield* validate(lineSchema, { text: line, typedAt: now, literal });
      // This runs at every keystroke, and most lines name no list and nobody.
      const lists = /[+＋]/.test(line) ? yield* this.lists.all(actor) : [];
      const setting = { now, timeZone: actor.timeZone, lists, day, literal };
      const parsed = readLine(line, setting);
      if (!/[@＠]/.test(line)) return ok(parsed);
      return ok(readLine(line, { ...setting, people: yield* this.people(actor, filled(parsed, input)) }));
    });
  }

  add(
    actor: Actor,
    line: string,
    { id, input, typedAt, literal, operationId }: QuickAddOptions = {},
  ): ResultAsync<Todo, WriteError> {
    return this.transactions.runOnce(
      actor,
      {
        operationId,
        call: ['quickAdd', line, id ?? null, input ?? null, typedAt ?? null, ...(literal ?? [])],
      },
      (transaction) =>
        this.parse(transaction.actor, line, typedAt, input ?? {}, literal ?? []).andThen((parsed) =>
          this.commands.create(transaction, { ...filled(parsed, input ?? {}), id }, (todo) =>
            parsed.assignees.length === 0
              ? todo
              : { ...todo, assignment: assignmentOf(parsed.assignees.map((person) => person.id)) },
          ),
        ),
      (created) => this.access.getTodo(actor, created as TodoId),
    );
  }

  /** Lists the people who may write in the shared list that a new todo goes into. */
  private people(actor: Actor, { listId, parentId }: TodoChanges): Stored<Player[]> {
    return steps(this, async function* () {
      let location: TodoLocation | undefined;
      if (listId != null) location = locationOf(yield* this.lists.get(actor, listId));
      else if (listId === undefined && parentId != null)
        location = yield* this.access.getTodo(actor, parentId);
      const permissions = new Permissions(actor);
      if (!location || (yield* this.access.membersOf(permissions, [location])).length === 0) return ok([]);
      return await this.users.players((yield* this.access.writersOf(permissions, location)) ?? []);
    }).orElse((error) => (error.kind === 'NotFound' ? ok([]) : err(error)));
  }
}

function filled({ title, due, recurrence, priority, tags, list }: ParsedTodo, input: TodoChanges): NewTodo {
  return {
    ...input,
    title: title === '' ? (input.title ?? '') : title,
    due: due ? { date: due.date, time: due.time, timeZone: due.timeZone } : input.due,
    recurrence: recurrence ?? input.recurrence,
    priority: priority === 'NONE' ? input.priority : priority,
    tags: tags.length === 0 ? input.tags : tags,
    listId: list?.id ?? input.listId,
  };
}
