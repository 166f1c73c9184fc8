import { Injectable } from '@nestjs/common';
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/core/errors.js';
import { ensure, steps } from '../../../platform/core/results.js';
import type { TodoListId } from '../lists/todo-list.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { extrasOf } from '../queries/todo-extras.js';
import { TodoFiling } from '../todo-filing.js';
import { partyDigest, TodoMover } from '../todo-mover.js';
import { totalBytes } from '../todo-size.js';
import { TodoTree } from '../todo-tree.js';
import { TodoWriter } from '../todo-writer.js';
import type { Todo, TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import { Trash } from '../trash/trash.js';
import { TrashService } from '../trash/trash.service.js';
import { fieldsDigest, type Fields } from './differences.js';
import type { FullEntry, Reversal } from './entry.js';
import type { Operation } from './operation.js';

type Refusal = Conflict | Forbidden | LimitExceeded | StoreUnavailable;
type Reversed<Value = unknown> = ResultAsync<Value, Refusal>;

const CHANGED = conflict('That cannot be undone, as what it changed has been changed again.');
const LEFT = conflict('That was part of a change to who is in the list, which cannot be undone.');

/** An old list or parent that has gone, or no longer fits, is a change too. */
function asChange(error: Refusal | NotFound | InvalidInput): Refusal {
  return error.kind === 'NotFound' || error.kind === 'InvalidInput' ? CHANGED : error;
}

function isSound({ due, recurrence }: Todo): boolean {
  return due !== null || recurrence === null;
}

function writable<Found extends Pick<Todo, 'ownerId' | 'listId'>>(
  { actor }: Operation,
  found: Found | undefined,
): Result<Found, Refusal> {
  return found && actor.sees(found) ? actor.toWrite(found).map(() => found) : err(CHANGED);
}

/** Takes entries back, as steps of an undo. The actor must still be able to write what they touch. */
@Injectable()
export class Reverser {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly writer: TodoWriter,
    private readonly filing: TodoFiling,
    private readonly mover: TodoMover,
    private readonly tree: TodoTree,
    private readonly lists: TodoListService,
    private readonly trash: Trash,
    private readonly deletions: TrashService,
  ) {}

  /** The entries come last first. New todos go together, as an import has thousands, and before their lists. */
  reverse(operation: Operation, recorded: readonly FullEntry[]): Reversed {
    const entries = recorded.map((entry) => ({ ...entry, ...entry.reversal?.about }));
    return steps(this, async function* () {
      yield* this.removeCreated(
        operation,
        entries.filter(({ reversal }) => reversal?.by === 'removing'),
      );
      for (const entry of entries) yield* this.reverseOne(operation, entry);
      return ok();
    });
  }

  private reverseOne(operation: Operation, entry: FullEntry): Reversed {
    const { ownerId, kind, todoId, listId, reversal, occurrence } = entry;
    const stored = (): Reversed<Todo | undefined> => this.todos.find(ownerId, todoId as TodoId);
    const find = (): Reversed<Todo> => stored().andThen((todo) => writable(operation, todo));
    switch (reversal?.by) {
      case 'reverting':
        return find()
          .andThrough((todo) => ensure(fieldsDigest(todo, reversal.before) === reversal.digest, CHANGED))
          .andThen((todo) =>
            this.reverted(operation, todo, reversal.before).andThen((old) =>
              this.writer.rewrite(operation, todo, old, { kind: kind && 'UNDONE', occurrence }),
            ),
          );
      case 'shifting':
        return stored().andThen((todo): Reversed =>
          todo?.position === reversal.to ? operation.shift(todo, reversal.from) : errAsync(CHANGED),
        );
      case 'returning':
        return find().andThen((todo) => this.giveBack(operation, todo, reversal));
      case 'restoring':
        return this.deletions
          .find(ownerId, reversal.deletionId)
          .andThen((deletion) => writable(operation, deletion))
          .andThen((deletion) => this.trash.restore(operation, deletion, 'UNDONE'));
      case 'discarding':
        return find()
          .andThrough((todo) => ensure(fieldsDigest(todo) === reversal.digest, CHANGED))
          .andThen((todo) => this.trash.discard(operation, todo, 'UNDONE', reversal.deletionId))
          .andThen(({ subtaskCount }) => ensure(subtaskCount === reversal.subtaskCount, CHANGED));
      case 'removingList':
        return this.removeList(operation, listId as TodoListId, reversal.name);
      case 'removing':
        return okAsync();
      case 'noting':
      case undefined:
        if (kind === 'ASSIGNED') return errAsync(LEFT);
        if (kind !== 'IMPORTED') return okAsync();
        return writable(operation, entry).asyncAndThen(() =>
          operation.record([{ ownerId, kind: 'UNDONE', listId }]),
        );
    }
  }

  /** The old values must still make a todo: its list and parent may have gone, or it may have a rule by now. */
  private reverted({ actor }: Operation, todo: Todo, before: Partial<Fields>): Reversed<Todo> {
    const { listId, parentId, ...rest } = before;
    return this.filing
      .file(actor, { ...todo, ...rest }, { listId, parentId })
      .mapErr(asChange)
      .andThrough((old) => ensure(old.ownerId === todo.ownerId && isSound(old), CHANGED));
  }

  private giveBack(
    operation: Operation,
    todo: Todo,
    { digest, to, before, spots, left }: Extract<Reversal, { by: 'returning' }>,
  ): Reversed {
    return steps(this, async function* () {
      yield* ensure(
        partyDigest(yield* this.mover.partyOf(operation, todo), todo, before) === digest,
        CHANGED,
      );
      yield* ensure(isSound({ ...todo, ...before }), CHANGED);
      for (const listId of new Set(spots.map((spot) => spot.listId))) {
        const list = listId && (yield* this.lists.get(operation.actor, listId));
        yield* ensure((list?.ownerId ?? to) === to, CHANGED);
        yield* writable(operation, { ownerId: to, listId });
      }
      const parentId = spots[0]?.parentId;
      if (parentId) yield* this.tree.checkParent(todo, to, parentId);
      yield* this.mover.deliver(
        operation,
        todo,
        {
          from: todo.ownerId,
          to,
          spots: spots.map((spot) => (spot.id === todo.id ? { ...spot, ...before } : spot)),
        },
        'UNDONE',
      );
      return await this.tree.rejoin(operation, to, left);
    }).mapErr(asChange);
  }

  /** They skip the trash, as they are just as they were made. One that has been worked on since is not removed. */
  private removeCreated(operation: Operation, entries: readonly FullEntry[]): Reversed {
    const owner = entries[0]?.ownerId;
    if (!owner) return okAsync();
    const ids = entries.map(({ todoId }) => todoId as TodoId);
    return steps(this, async function* () {
      const todos = yield* this.todos.findMany(owner, ids);
      for (const { todoId, kind, reversal } of entries) {
        const todo = yield* writable(
          operation,
          todos.find(({ id }) => id === todoId),
        );
        yield* ensure(fieldsDigest(todo) === (reversal as { digest: string }).digest, CHANGED);
        yield* operation.record([operation.removed(todo, { kind: kind && 'UNDONE' })]);
      }
      yield* ensure(
        (yield* this.tree.childIds(owner, ids)).every((child) => ids.includes(child)),
        CHANGED,
      );
      yield* extrasOf(this.todos).removeMany(owner, ids);
      return await operation.charge(owner, -totalBytes(todos));
    });
  }

  /** One that has been shared since is in use too. */
  private removeList(operation: Operation, listId: TodoListId, name: string): Reversed {
    const { actor } = operation;
    return steps(this, async function* () {
      const [list] = yield* this.lists.findMany(actor, [listId]);
      if (!list) return ok();
      const isEmpty = (yield* this.todos.count(actor.id, { listId })) === 0;
      yield* ensure(
        list.name === name && isEmpty && (yield* this.lists.memberIds(actor, list)).length === 0,
        CHANGED,
      );
      return await this.lists.drop(operation, list);
    });
  }
}
