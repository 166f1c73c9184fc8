import { Injectable } from '@nestjs/common';
import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/core/actor.js';
import {
  limitExceeded,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { steps } from '../../platform/core/results.js';
import { validate } from '../../platform/core/validation.js';
import { completed, forNextOccurrence, isDone, occurrenceSchema } from './completion.js';
import type { LocalDate } from './dates/wall-clock.js';
import type { Operation } from './history/operation.js';
import { TodoEditor, type EditError, type ExpectedVersion, type Retryable } from './todo-editor.js';
import type { NewTodo, TodoChanges } from './todo-input.js';
import { TodoTree } from './todo-tree.js';
import { TodoWriter, type WriteError } from './todo-writer.js';
import type { Todo, TodoId } from './todo.js';
import { Trash } from './trash/trash.js';

export interface UpdateOptions extends Retryable {
  /** A new list is theirs too. */
  readonly withSubtasks?: boolean;
}

export interface CompleteOptions extends Retryable {
  readonly withSubtasks?: boolean;
  /** An overdue repeat goes to its first date after today. */
  readonly catchUp?: boolean;
  /** The due date that is meant. If a repeat has moved past it, nothing changes. */
  readonly occurrence?: LocalDate | null;
}

const MAX_AT_ONCE = 200;
const TOO_MANY: LimitExceeded = limitExceeded('todosAtOnce', `Update at most ${MAX_AT_ONCE} todos at once.`);

/** Where a method has two signatures, only its options can bring about the further errors. */
@Injectable()
export class TodoService {
  constructor(
    private readonly editor: TodoEditor,
    private readonly writer: TodoWriter,
    private readonly tree: TodoTree,
    private readonly trash: Trash,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.editor.get(actor, id);
  }

  create(actor: Actor, input: NewTodo, { operationId }: Retryable = {}): ResultAsync<Todo, WriteError> {
    return this.editor.runOnce(
      actor,
      { operationId, call: ['create', input] },
      (operation) => this.writer.create(operation, input),
      (id) => this.get(actor, id as TodoId),
    );
  }

  update(
    actor: Actor,
    id: string,
    input: TodoChanges,
    expected?: ExpectedVersion,
    { operationId, withSubtasks = false }: UpdateOptions = {},
  ): ResultAsync<Todo, WriteError> {
    return this.editor.edit(
      actor,
      { id, expected, operationId, call: ['update', input, withSubtasks] },
      (todo, operation) =>
        this.writer
          .update(operation, todo, input)
          .andThrough(({ listId }): ResultAsync<unknown, EditError> =>
            withSubtasks && input.listId !== undefined
              ? this.changeBelow(operation, todo, (subtask) =>
                  subtask.listId === listId ? subtask : { ...subtask, listId },
                )
              : okAsync(),
          ),
    );
  }

  /** All or none. Each is given once, in the order of the ids. */
  updateMany(
    actor: Actor,
    ids: readonly string[],
    input: TodoChanges,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo[], WriteError> {
    if (ids.length > MAX_AT_ONCE) return errAsync(TOO_MANY);
    const distinct = [...new Set(ids.map((id) => id.toLowerCase()))];
    const each = (change: (todo: Todo) => ResultAsync<Todo, WriteError>): ResultAsync<Todo[], WriteError> =>
      steps(this, async function* () {
        const todos: Todo[] = [];
        for (const id of distinct) todos.push(yield* this.get(actor, id).andThen(change));
        return ok(todos);
      });
    return this.editor.runOnce(
      actor,
      { operationId, call: ['updateMany', distinct, input] },
      (operation) => each((todo) => this.writer.update(operation, todo, input)),
      () => each((todo) => okAsync(todo)),
    );
  }

  /** A repeating todo moves one occurrence on and stays open, until it has had its last. */
  complete(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError>;
  complete(
    actor: Actor,
    id: string,
    expected: ExpectedVersion,
    options: CompleteOptions,
  ): ResultAsync<Todo, InvalidInput | EditError>;
  complete(
    actor: Actor,
    id: string,
    expected?: ExpectedVersion,
    options: CompleteOptions = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    const { operationId, withSubtasks = false, catchUp = false, occurrence = null } = options;
    const call = ['complete', withSubtasks, catchUp, occurrence];
    return this.editor.edit(actor, { id, expected, operationId, call }, (todo, operation) =>
      steps(this, async function* () {
        yield* validate(occurrenceSchema, { occurrence });
        if (yield* isDone(todo, occurrence)) return ok(todo);
        const [{ now }, from] = [operation, todo.due?.date];
        const next = completed(todo, now, actor.timeZone, catchUp);
        const to = next.completedAt === null ? next.due?.date : undefined;
        if (from && to)
          yield* this.changeBelow(operation, todo, (subtask) => forNextOccurrence(subtask, from, to));
        else if (withSubtasks)
          yield* this.changeBelow(operation, todo, (subtask) =>
            subtask.completedAt === null ? { ...subtask, completedAt: now } : subtask,
          );
        return await operation.save(todo, next, { kind: 'COMPLETED', occurrence: from });
      }),
    );
  }

  reopen(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError>;
  reopen(
    actor: Actor,
    id: string,
    expected: ExpectedVersion,
    options: Retryable,
  ): ResultAsync<Todo, InvalidInput | EditError>;
  reopen(
    actor: Actor,
    id: string,
    expected?: ExpectedVersion,
    { operationId }: Retryable = {},
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.editor.edit(actor, { id, expected, operationId, call: ['reopen'] }, (todo, operation) =>
      todo.completedAt === null
        ? okAsync(todo)
        : operation.save(todo, { ...todo, completedAt: null }, { kind: 'REOPENED' }),
    );
  }

  /** Into the trash, with its subtasks. */
  remove(actor: Actor, id: string): ResultAsync<TodoId, NotFound | StoreUnavailable>;
  remove(actor: Actor, id: string, options: Retryable): ResultAsync<TodoId, InvalidInput | EditError>;
  remove(
    actor: Actor,
    id: string,
    { operationId }: Retryable = {},
  ): ResultAsync<TodoId, InvalidInput | EditError> {
    const todoId = id.toLowerCase() as TodoId;
    return this.editor.runOnce(
      actor,
      { operationId, call: ['remove', todoId] },
      (operation) =>
        this.get(actor, id)
          .andThen((todo) => this.trash.discard(operation, todo, 'DELETED'))
          .map(() => todoId),
      () => okAsync(todoId),
    );
  }

  /** If `change` gives back the very subtask that it was given, nothing is written. */
  private changeBelow(
    operation: Operation,
    todo: Todo,
    change: (subtask: Todo) => Todo,
  ): ResultAsync<unknown, EditError> {
    return this.tree.eachBelow(todo, (subtask): ResultAsync<unknown, EditError> => {
      const changed = change(subtask);
      if (changed === subtask) return okAsync();
      if (changed.completedAt === subtask.completedAt)
        return operation.save(subtask, changed, { kind: 'UPDATED' });
      const note =
        changed.completedAt === null
          ? { kind: 'REOPENED' as const }
          : { kind: 'COMPLETED' as const, occurrence: subtask.due?.date };
      return operation.save(subtask, changed, note);
    });
  }
}
