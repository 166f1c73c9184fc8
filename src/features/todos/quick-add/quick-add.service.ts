import { Injectable } from '@nestjs/common';
import { okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/core/actor.js';
import { CLOCK, type Clock, type Instant } from '../../../platform/core/clock.js';
import type { InvalidInput, StoreUnavailable } from '../../../platform/core/errors.js';
import { text, validate } from '../../../platform/core/validation.js';
import { utcMidnight } from '../dates/wall-clock.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { readLine, type ParsedTodo } from './read-line.js';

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
  ) {}

  /** Reads a line in the user's zone, as of `typedAt` or now. It changes nothing. */
  parse(
    actor: Actor,
    line: string,
    typedAt?: Instant | null,
  ): ResultAsync<ParsedTodo, InvalidInput | StoreUnavailable> {
    const now = typedAt ?? this.clock.now();
    // This runs at every keystroke, and most lines name no list.
    return validate(lineSchema, { text: line, typedAt: now })
      .asyncAndThen(() => (/[+＋]/.test(line) ? this.lists.all(actor) : okAsync([])))
      .map((lists) => readLine(line, { now, timeZone: actor.timeZone, lists }));
  }
}
