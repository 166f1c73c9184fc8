import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import {
  conflict,
  type Conflict,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/core/errors.js';
import { ensure, steps } from '../../../platform/core/results.js';
import type { TodoListId } from '../lists/todo-list.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { extrasOf } from '../queries/todo-extras.js';
import { totalBytes } from '../todo-size.js';
import { TodoWriter } from '../todo-writer.js';
import type { Todo, TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { Trash } from '../trash/trash.js';
import { TrashService } from '../trash/trash.service.js';
import { fieldsDigest, type Fields } from './differences.js';
import type { FullEntry } from './entry.js';
import type { Operation } from './operation.js';

type Reversed = ResultAsync<unknown, Conflict | LimitExceeded | StoreUnavailable>;

const CHANGED = conflict('That cannot be undone, as what it changed has been changed again.');

function unchanged(todo: Todo | undefined, digest: string, fields?: Partial<Fields>): Result<Todo, Conflict> {
  return todo && fieldsDigest(todo, fields) === digest ? ok(todo) : err(CHANGED);
}

/** Takes entries back, as steps of an undo. */
@Injectable()
export class Reverser {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly writer: TodoWriter,
    private readonly lists: TodoListService,
    private readonly trash: Trash,
    private readonly deletions: TrashService,
  ) {}

  /** The entries come last first. New todos go together, as an import has thousands, and before their lists. */
  reverse(operation: Operation, entries: readonly FullEntry[]): Reversed {
    return steps(this, async function* () {
      yield* this.removeCreated(
        operation,
        entries.filter(({ reversal }) => reversal?.by === 'removing'),
      );
      for (const entry of entries) yield* this.reverseOne(operation, entry);
      return ok();
    });
  }

  private reverseOne(
    operation: Operation,
    { kind, todoId, listId, reversal, occurrence }: FullEntry,
  ): Reversed {
    const { actor } = operation;
    const find = (digest: string, fields?: Partial<Fields>): ResultAsync<Todo, Conflict | StoreUnavailable> =>
      this.todos.find(actor.id, todoId as TodoId).andThen((todo) => unchanged(todo, digest, fields));
    switch (reversal?.by) {
      case 'reverting':
        return find(reversal.digest, reversal.before).andThen((todo) =>
          this.reverted(operation, todo, reversal.before).andThen((old) =>
            operation.rewrite(todo, old, { kind: kind && 'UNDONE', occurrence }),
          ),
        );
      case 'restoring':
        return this.deletions
          .find(actor, reversal.deletionId)
          .andThen((deletion) =>
            deletion ? this.trash.restore(operation, deletion, 'UNDONE') : err(CHANGED),
          );
      case 'discarding':
        return find(reversal.digest)
          .andThen((todo) => this.trash.discard(operation, todo, 'UNDONE', reversal.deletionId))
          .andThen(({ subtaskCount }) => ensure(subtaskCount === reversal.subtaskCount, CHANGED));
      case 'removingList':
        return this.removeList(operation, listId as TodoListId, reversal.name);
      case 'removing':
        return okAsync();
      case undefined:
        return kind ? operation.record([{ kind: 'UNDONE', listId }]) : okAsync();
    }
  }

  /** The old values must still make a todo: its list and parent may have gone, or it may have a rule by now. */
  private reverted(
    { actor }: Operation,
    todo: Todo,
    before: Partial<Fields>,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    return this.writer
      .file(actor, { ...todo, ...before }, { listId: before.listId, parentId: before.parentId })
      .mapErr((error) => (error.kind === 'StoreUnavailable' ? error : CHANGED))
      .andThrough(({ due, recurrence }) => ensure(due !== null || recurrence === null, CHANGED));
  }

  /** They skip the trash, as they are just as they were made. One that has been worked on since is not removed. */
  private removeCreated(operation: Operation, entries: readonly FullEntry[]): Reversed {
    if (entries.length === 0) return okAsync();
    const [owner, ids, extras] = [
      operation.actor.id,
      entries.map(({ todoId }) => todoId as TodoId),
      extrasOf(this.todos),
    ];
    return steps(this, async function* () {
      const todos = yield* this.todos.findMany(owner, ids);
      for (const { todoId, kind, reversal } of entries) {
        const todo = yield* unchanged(
          todos.find(({ id }) => id === todoId),
          (reversal as { digest: string }).digest,
        );
        yield* operation.record([operation.about(todo, 'DELETED', { kind: kind && 'UNDONE' })]);
      }
      yield* ensure(
        (yield* extras.childIds(owner, ids)).every((child) => ids.includes(child)),
        CHANGED,
      );
      yield* extras.removeMany(owner, ids);
      return await operation.charge(-totalBytes(todos));
    });
  }

  private removeList(operation: Operation, listId: TodoListId, name: string): Reversed {
    const { actor } = operation;
    return steps(this, async function* () {
      const [list] = yield* this.lists.findMany(actor, [listId]);
      if (!list) return ok();
      yield* ensure(list.name === name && (yield* this.todos.count(actor.id, { listId })) === 0, CHANGED);
      return await this.lists.drop(operation, list);
    });
  }
}
