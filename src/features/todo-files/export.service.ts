import { Injectable } from '@nestjs/common';
import { err, ok, type Result, ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { Pacer } from '../../platform/concurrency/pacer.js';
import type { Actor } from '../../platform/identity/actor.js';
import {
  invalidField,
  type InvalidInput,
  limitExceeded,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { steps } from '../../platform/results/results.js';
import { escapedLength } from '../../platform/text/escaped-length.js';
import { type Clock, CLOCK } from '../../platform/time/clock.js';
import {
  type Permissions,
  TODO_READS,
  TodoAccess,
  TodoListService,
  TodoReader,
  type TodoReads,
} from '../todos/index.js';
import { ExportedTodos } from './export/exported-todos.js';
import { JsonExtras } from './export/json-extras.js';
import { type Sink, writeStream } from './export/write-stream.js';
import { writeWhole } from './export/write-whole.js';
import {
  type Export,
  type ExportedTodo,
  type ExportSetting,
  type Format,
  type FormatName,
  WRITTEN_FORMATS,
} from './format.js';

export interface ExportOptions {
  readonly listId?: string | null;
  /** Says about how long the file may be. The default is no bound. */
  readonly maxCharacters?: number;
}

type ExportError = InvalidInput | NotFound | LimitExceeded | StoreUnavailable;

/** Says how much longer than `maxCharacters` the file may be as a string in JSON, where escapes can make it sevenfold. */
const ROOM_FOR_ESCAPES = 1.33;

const TOO_LARGE = limitExceeded(
  'exportSize',
  'That is too much text for one reply. Export a list at a time, or use the command "strata export".',
);

@Injectable()
export class ExportService {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly lists: TodoListService,
    private readonly extras: JsonExtras,
  ) {}

  /** Gives the file in pieces. It is read under the user's lock, so that it is of one moment. */
  export(actor: Actor, format: FormatName, options: ExportOptions = {}): ResultAsync<string[], ExportError> {
    return load(format).andThen((loaded) =>
      this.access
        .locked(actor, (permissions) => this.gather(permissions, format, options))
        .andThen((data) => new ResultAsync(write(loaded, data, options))),
    );
  }

  /** Hands a file of any size to `sink`, piece by piece. The user's lock is held until it has taken the last. */
  stream(
    actor: Actor,
    format: FormatName,
    sink: Sink,
    { listId }: Pick<ExportOptions, 'listId'> = {},
  ): ResultAsync<void, InvalidInput | NotFound | StoreUnavailable> {
    return load(format).andThen((loaded) =>
      this.access.locked(actor, (permissions) =>
        this.open(permissions, format, listId).andThen(({ setting, todos }) =>
          writeStream(loaded.write(setting), todos, sink),
        ),
      ),
    );
  }

  private open(
    actor: Permissions,
    format: FormatName,
    listId: ExportOptions['listId'],
  ): ResultAsync<{ setting: ExportSetting; todos: ExportedTodos }, NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      const only = listId == null ? undefined : yield* this.lists.get(actor, listId);
      const lists = only ? [only] : yield* this.lists.all(actor);
      const extras = format === 'JSON' ? this.extras : undefined;
      const todos = new ExportedTodos(new TodoReader(this.todos, actor), actor, only?.id, extras);
      return ok({ setting: { lists, now: this.clock.now(), timeZone: actor.timeZone }, todos });
    });
  }

  private gather(
    actor: Permissions,
    format: FormatName,
    { listId, maxCharacters = Infinity }: ExportOptions,
  ): ResultAsync<Export, ExportError> {
    return steps(this, async function* () {
      const { setting, todos } = yield* this.open(actor, format, listId);
      const gathered: ExportedTodo[] = [];
      let characters = 0;
      yield* todos.each(async (batch) => {
        gathered.push(...batch);
        for (const todo of batch) characters += sizeOf(todo);
        return characters > maxCharacters ? err(TOO_LARGE) : ok();
      });
      return ok({ ...setting, todos: gathered });
    });
  }
}

/** Counts a todo's text, and about as much as any format spends on the other fields. */
function sizeOf({ title, notes, tags, icalendar = '' }: ExportedTodo): number {
  return title.length + notes.length + tags.join().length + icalendar.length + 300;
}

function load(format: FormatName): ResultAsync<Pick<Format, 'write'>, InvalidInput> {
  return ResultAsync.fromSafePromise(import('./formats.js')).andThen(({ FORMATS }) => {
    const { write } = FORMATS[format];
    return write
      ? ok({ write })
      : err(
          invalidField(
            'format',
            `${format} is only imported. Export as one of ${WRITTEN_FORMATS.join(', ')}.`,
          ),
        );
  });
}

async function write(
  format: Pick<Format, 'write'>,
  data: Export,
  { maxCharacters = Infinity }: ExportOptions,
): Promise<Result<string[], LimitExceeded>> {
  const pieces: string[] = [];
  const pacer = new Pacer();
  let characters = 0;
  for (const piece of writeWhole(format, data)) {
    characters += escapedLength(piece);
    if (characters > maxCharacters * ROOM_FOR_ESCAPES) return err(TOO_LARGE);
    pieces.push(piece);
    if (pacer.isDue) await pacer.pause();
  }
  return ok(pieces);
}
