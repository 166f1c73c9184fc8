import { Injectable } from '@nestjs/common';
import { okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { CLOCK, type Clock, type Instant } from '../../../platform/core/clock.js';
import type { InvalidInput, StoreUnavailable } from '../../../platform/core/errors.js';
import { text, validate } from '../../../platform/core/validation.js';
import { parseLocalDate, utcMidnight, type LocalDate } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { TodoEditor, type Retryable } from '../todo-editor.js';
import type { NewTodo, TodoChanges } from '../todo-input.js';
import { TodoWriter, type WriteError } from '../todo-writer.js';
import type { Todo, TodoId } from '../todo.js';
import { readLine, type ParsedTodo } from './read-line.js';

export interface QuickAddOptions extends Retryable {
  readonly id?: string | null;
  /** Fills what the line doesn't say. */
  readonly input?: TodoChanges | null;
  readonly typedAt?: Instant | null;
}

/** Room for the longest title, and as much again. */
const MAX_LINE = 2000;

const IN_CALENDAR = { error: 'Must be in the years 1970 to 9998.' };
const lineSchema = z.object({
  text: text(0, MAX_LINE),
  typedAt: z.number().min(0, IN_CALENDAR).lt(utcMidnight('9999-01-01'), IN_CALENDAR),
});

@Injectable()
export class QuickAddService {
  constructor(
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly lists: TodoListService,
    private readonly editor: TodoEditor,
    private readonly writer: TodoWriter,
  ) {}

  /** Reads a line in the user's zone, as of `typedAt` or now. It changes nothing. */
  parse(
    actor: Actor,
    line: string,
    typedAt?: Instant | null,
    day?: LocalDate,
  ): ResultAsync<ParsedTodo, InvalidInput | StoreUnavailable> {
    const now = typedAt ?? this.clock.now();
    // This runs at every keystroke, and most lines name no list.
    return validate(lineSchema, { text: line, typedAt: now })
      .asyncAndThen(() => (/[+＋]/.test(line) ? this.lists.all(actor) : okAsync([])))
      .map((lists) => readLine(line, { now, timeZone: actor.timeZone, lists, day }));
  }

  add(
    actor: Actor,
    line: string,
    { id, input, typedAt, operationId }: QuickAddOptions = {},
  ): ResultAsync<Todo, WriteError> {
    const day = input?.due ? parseLocalDate(input.due.date) : undefined;
    return this.editor.runOnce(
      actor,
      { operationId, call: ['quickAdd', line, id ?? null, input ?? null, typedAt ?? null] },
      (operation) =>
        this.parse(actor, line, typedAt, day).andThen((parsed) =>
          this.writer.create(operation, { ...filled(parsed, input ?? {}), id }),
        ),
      (created) => this.editor.get(actor, created as TodoId),
    );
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
