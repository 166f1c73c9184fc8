import { Injectable } from '@nestjs/common';
import { err, errAsync, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import { conflict, type InvalidInput, type NotFound } from '../../../platform/results/errors.js';
import { ensure, steps } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { fieldsDigest } from '../model/differences.js';
import type { FullEntry, Reversal } from '../model/journal-entry.js';
import type { TodoFields } from '../model/todo-fields.js';
import type { TodoListId } from '../model/todo-list.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TodoListService } from '../services/todo-list.service.js';
import { TrashService } from '../services/trash.service.js';
import { TodoCommands } from './todo-commands.js';
import { subtreeDigest, TodoMover } from './todo-mover.js';
import { TodoPlacer } from './todo-placer.js';
import type { TodoTransaction } from './todo-transaction.js';
import { TodoTree } from './todo-tree.js';
import { Trash } from './trash.js';
import { CHANGED_SINCE, OnUndo, type UndoError } from './undo-hooks.js';

type Reversed<Value = unknown> = ResultAsync<Value, UndoError>;

const FEATURE_OFF = conflict('That cannot be undone while a feature that took part in it is left out.');
const LEFT = conflict('That was part of a change to who is in the list, which cannot be undone.');

/** An old list or parent that has gone, or no longer fits, is a change too. */
function asChange(error: UndoError | NotFound | InvalidInput): UndoError {
  return error.kind === 'NotFound' || error.kind === 'InvalidInput' ? CHANGED_SINCE : error;
}

function isSound({ due, recurrence }: Todo): boolean {
  return due !== null || recurrence === null;
}

function writable<Found extends Pick<Todo, 'ownerId' | 'listId'>>(
  { actor }: TodoTransaction,
  found: Found | undefined,
): Result<Found, UndoError> {
  return found && actor.canRead(found) ? actor.requireWrite(found).map(() => found) : err(CHANGED_SINCE);
}

/** Takes entries back, as steps of an undo. The actor must still be able to write what they touch. */
@Injectable()
export class Reverser {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly commands: TodoCommands,
    private readonly placer: TodoPlacer,
    private readonly mover: TodoMover,
    private readonly tree: TodoTree,
    private readonly lists: TodoListService,
    private readonly trash: Trash,
    private readonly deletions: TrashService,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Takes back entries that come last first. New todos are removed together, and before their lists. */
  reverse(transaction: TodoTransaction, recorded: readonly FullEntry[]): Reversed {
    const entries = recorded.map((entry) => ({ ...entry, ...entry.reversal?.about }));
    return steps(this, async function* () {
      yield* this.removeCreated(
        transaction,
        entries.filter(({ reversal }) => reversal?.by === 'removing'),
      );
      for (const entry of entries) yield* this.reverseOne(transaction, entry);
      return ok();
    });
  }

  private reverseOne(transaction: TodoTransaction, entry: FullEntry): Reversed {
    const { ownerId, kind, todoId, listId, reversal, occurrence } = entry;
    const stored = (): Reversed<Todo | undefined> => this.todos.find(ownerId, todoId as TodoId);
    const find = (): Reversed<Todo> => stored().andThen((todo) => writable(transaction, todo));
    switch (reversal?.by) {
      case 'reverting':
        return find()
          .andThrough((todo) =>
            ensure(fieldsDigest(todo, reversal.before) === reversal.digest, CHANGED_SINCE),
          )
          .andThen((todo) =>
            this.reverted(transaction, todo, reversal.before).andThen((old) =>
              this.commands.rewrite(transaction, todo, old, { kind: kind && 'UNDONE', occurrence }),
            ),
          );
      case 'shifting':
        return stored().andThen((todo): Reversed =>
          todo?.position === reversal.to ? transaction.shift(todo, reversal.from) : errAsync(CHANGED_SINCE),
        );
      case 'returning':
        return find().andThen((todo) => this.giveBack(transaction, todo, reversal, entry.at));
      case 'restoring':
        return this.deletions
          .find(ownerId, reversal.deletionId)
          .andThen((deletion) => writable(transaction, deletion))
          .andThen((deletion) => this.trash.restore(transaction, deletion, 'UNDONE'));
      case 'discarding':
        return find()
          .andThrough((todo) => ensure(fieldsDigest(todo) === reversal.digest, CHANGED_SINCE))
          .andThen((todo) => this.trash.discard(transaction, todo, 'UNDONE', reversal.deletionId))
          .andThen(({ subtaskCount }) => ensure(subtaskCount === reversal.subtaskCount, CHANGED_SINCE));
      case 'removingList':
        return this.removeList(transaction, listId as TodoListId, reversal.name, kind && 'UNDONE');
      case 'removing':
        return okAsync();
      case 'noting':
      case undefined:
        if (reversal?.hook) return this.callHook(transaction, reversal.hook, reversal.before);
        if (kind === 'ASSIGNED') return errAsync(LEFT);
        if (kind !== 'IMPORTED') return okAsync();
        return writable(transaction, entry).asyncAndThen(() =>
          transaction.record([{ ownerId, kind: 'UNDONE', listId }]),
        );
    }
  }

  private callHook(transaction: TodoTransaction, name: string, kept: unknown): Reversed {
    const handler = this.hooks.of(OnUndo).find(({ options }) => options === name);
    return handler?.run(transaction, kept as never) ?? errAsync(FEATURE_OFF);
  }

  /** The old values must still make a todo: its list and parent may have gone, or it may have a rule by now. */
  private reverted({ actor }: TodoTransaction, todo: Todo, before: Partial<TodoFields>): Reversed<Todo> {
    const { listId, parentId, ...rest } = before;
    return this.placer
      .place(actor, { ...todo, ...rest }, { listId, parentId })
      .mapErr(asChange)
      .andThrough((old) => ensure(old.ownerId === todo.ownerId && isSound(old), CHANGED_SINCE));
  }

  private giveBack(
    transaction: TodoTransaction,
    todo: Todo,
    { digest, to, before, spots, left }: Extract<Reversal, { by: 'returning' }>,
    movedAt: Instant,
  ): Reversed {
    return steps(this, async function* () {
      yield* ensure(
        subtreeDigest(yield* this.mover.subtreeOf(transaction, todo), todo, before) === digest,
        CHANGED_SINCE,
      );
      yield* ensure(isSound({ ...todo, ...before }), CHANGED_SINCE);
      for (const listId of new Set(spots.map((spot) => spot.listId))) {
        const list = listId && (yield* this.lists.get(transaction.actor, listId));
        yield* ensure((list?.ownerId ?? to) === to, CHANGED_SINCE);
        yield* writable(transaction, { ownerId: to, listId });
      }
      const parentId = spots[0]?.parentId;
      if (parentId) yield* this.tree.checkParent(todo, to, parentId);
      const deliver = (): Reversed =>
        this.mover.deliver(
          transaction,
          todo,
          {
            from: todo.ownerId,
            to,
            spots: spots.map((spot) => (spot.id === todo.id ? { ...spot, ...before } : spot)),
          },
          'UNDONE',
        );
      // What has been written since the move is the present owner's, who must be able to get it back.
      const ids = new Set(spots.map(({ id }) => id));
      let lastWrite = movedAt;
      yield* this.tree.each(todo.ownerId, [...ids], ({ updatedAt }) =>
        okAsync((lastWrite = Math.max(lastWrite, updatedAt))),
      );
      yield* lastWrite > movedAt
        ? this.trash.keepingCopy(transaction, todo, ({ id }) => ids.has(id), deliver)
        : deliver();
      return await this.tree.rejoin(transaction, to, left);
    }).mapErr(asChange);
  }

  /** Removes new todos without passing through the trash. It refuses if one of them has been worked on since. */
  private removeCreated(transaction: TodoTransaction, entries: readonly FullEntry[]): Reversed {
    const owner = entries[0]?.ownerId;
    if (!owner) return okAsync();
    const ids = entries.map(({ todoId }) => todoId as TodoId);
    return steps(this, async function* () {
      const todos = yield* this.todos.findMany(owner, ids);
      const made = new Map<Todo, FullEntry>();
      for (const entry of entries) {
        const todo = yield* writable(
          transaction,
          todos.find(({ id }) => id === entry.todoId),
        );
        yield* ensure(fieldsDigest(todo) === (entry.reversal as { digest: string }).digest, CHANGED_SINCE);
        made.set(todo, entry);
      }
      yield* ensure(
        (yield* this.tree.childIds(owner, ids)).every((child) => ids.includes(child)),
        CHANGED_SINCE,
      );
      return await transaction.delete([...made.keys()], (todo) => ({
        kind: made.get(todo)?.kind && 'UNDONE',
      }));
    });
  }

  /** Removes a new list. It refuses if the list has since been renamed, filled or shared. */
  private removeList(
    transaction: TodoTransaction,
    listId: TodoListId,
    name: string,
    kind: 'UNDONE' | null,
  ): Reversed {
    const { actor } = transaction;
    return steps(this, async function* () {
      const [list] = yield* this.lists.findMany(actor, [listId]);
      if (!list) return ok();
      const isEmpty = (yield* this.todos.count(actor.id, { listId })) === 0;
      yield* ensure(
        list.name === name && isEmpty && (yield* this.lists.memberIds(actor, list)).length === 0,
        CHANGED_SINCE,
      );
      return await this.lists.drop(transaction, list, kind);
    });
  }
}
