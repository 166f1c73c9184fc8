import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/core/clock.js';
import type { InvalidInput, StoreUnavailable } from '../../../platform/core/errors.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { text, validate } from '../../../platform/core/validation.js';
import type { Player } from '../../users/user.js';
import { UserService } from '../../users/user.service.js';
import { type Home, homeOf, Reach } from '../access/reach.js';
import { TodoAccess } from '../access/todo-access.js';
import { assignmentOf } from '../assignment.js';
import { parseLocalDate, utcMidnight } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { type Retryable, TodoEditor } from '../todo-editor.js';
import type { NewTodo, TodoChanges } from '../todo-input.js';
import { TodoWriter, type WriteError } from '../todo-writer.js';
import type { Todo, TodoId } from '../todo.js';
import { type ParsedTodo, readLine } from './read-line.js';
import type { TextSpan } from './words.js';

export interface QuickAddOptions extends Retryable {
  readonly id?: string | null;
  /** Fills what the line doesn't say. */
  readonly input?: TodoChanges | null;
  readonly typedAt?: Instant | null;
  /** Parts of the line that stay in the title. */
  readonly literal?: readonly TextSpan[] | null;
}

/** Room for the longest title, and as much again. */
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
    private readonly editor: TodoEditor,
    private readonly writer: TodoWriter,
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
    return this.editor.runOnce(
      actor,
      {
        operationId,
        call: ['quickAdd', line, id ?? null, input ?? null, typedAt ?? null, ...(literal ?? [])],
      },
      (operation) =>
        this.parse(operation.actor, line, typedAt, input ?? {}, literal ?? []).andThen((parsed) =>
          this.writer
            .create(operation, { ...filled(parsed, input ?? {}), id }, (todo) =>
              parsed.assignees.length === 0
                ? todo
                : { ...todo, assignment: assignmentOf(parsed.assignees.map((person) => person.id)) },
            )
            .andThrough((todo) => this.editor.checkKept(todo, 'assignment')),
        ),
      (created) => this.editor.get(actor, created as TodoId),
    );
  }

  /** Those who may write in the shared list that a new todo goes into. */
  private people(actor: Actor, { listId, parentId }: TodoChanges): Stored<Player[]> {
    return steps(this, async function* () {
      let home: Home | undefined;
      if (listId != null) home = homeOf(yield* this.lists.get(actor, listId));
      else if (listId === undefined && parentId != null) home = yield* this.editor.get(actor, parentId);
      const reach = new Reach(actor);
      if (!home || (yield* this.access.membersOf(reach, [home])).length === 0) return ok([]);
      return await this.users.players((yield* this.access.writersOf(reach, home)) ?? []);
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
