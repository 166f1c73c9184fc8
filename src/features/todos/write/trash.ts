import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import { type Ids, IDS } from '../../../platform/random/ids.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { Quota } from '../../users/index.js';
import { type ChangeNote, WITH_PARENT } from '../model/change.js';
import type { Deletion, DeletionId } from '../model/deletion.js';
import { fieldsDigest } from '../model/differences.js';
import type { ActivityKind } from '../model/journal-entry.js';
import type { TodoListId } from '../model/todo-list.js';
import { storedBytes, TODOS_AT_A_TIME } from '../model/todo-size.js';
import { MAX_LEVELS, type Todo, type TodoId } from '../model/todo.js';
import { LIST_READS, type ListReads, TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TRASH_REPOSITORY, type TrashRepository } from '../ports/trash.repository.js';
import { neverRefused, type WriteFailure } from './changes.js';
import type { TodoTransaction } from './todo-transaction.js';
import { TodoTree } from './todo-tree.js';
import { OnUndo } from './undo-hooks.js';

const KEPT_COPY = 'todos.copy';
const TAKEN = conflict('Another todo has just taken its id, or that of one of its subtasks. Try again.');

function asTaken(error: WriteFailure): Conflict | StoreUnavailable {
  return error.kind === 'Conflict' ? TAKEN : neverRefused(error);
}

/** Moves todos into the trash and out of it, inside a transaction. */
@Injectable()
export class Trash {
  constructor(
    @Inject(TRASH_REPOSITORY) private readonly trash: TrashRepository,
    @Inject(LIST_READS) private readonly lists: ListReads,
    @Inject(IDS) private readonly ids: Ids,
    private readonly tree: TodoTree,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly quota: Quota,
  ) {}

  /** Trashes a todo with its subtasks. One that the actor may not write, or that `takes` refuses, stays behind. */
  discard(
    transaction: TodoTransaction,
    todo: Todo,
    kind: ActivityKind | null,
    id: DeletionId = this.ids.next(),
    takes: (subtask: Todo) => boolean = () => true,
  ): Stored<Deletion> {
    return steps(this, async function* () {
      const { deletion, ids } = yield* this.pack(transaction, todo, id, takes, (subtask) =>
        transaction.update(subtask, { parentId: null }, WITH_PARENT).mapErr(neverRefused),
      );
      const noteOf = (gone: Todo): ChangeNote =>
        gone.id === todo.id ? { kind, reversal: { by: 'restoring', deletionId: id } } : {};
      const remove = (todos: Todo[]): Stored<unknown> => transaction.delete(todos, noteOf, { inTrash: true });
      // The deepest go first, as a row would take its subtasks with it.
      for (const some of [...chunksOf(ids, TODOS_AT_A_TIME)].reverse())
        yield* ids.length === 1 ? remove([todo]) : this.tree.eachSlice(todo.ownerId, some, remove);
      return ok(deletion);
    });
  }

  /**
   * Runs `move`, which hands a todo to another owner with the subtasks that `takes` accepts. Unless the actor owns
   * them, they also stay in their owner's trash as they were, where nothing that happens to them later can reach.
   */
  keepingCopy<Moved, Error>(
    transaction: TodoTransaction,
    todo: Todo,
    takes: (subtask: Todo) => boolean,
    move: () => ResultAsync<Moved, Error>,
  ): ResultAsync<Moved, Error | StoreUnavailable> {
    if (todo.ownerId === transaction.actor.id) return move();
    return this.pack(transaction, todo, this.ids.next(), takes).andThen(
      ({ deletion: { ownerId, id, bytes } }) =>
        this.quota
          .overdraw(ownerId, bytes)
          .andThen(move)
          .andThrough(() => transaction.keepForUndo(KEPT_COPY, { ownerId, id })),
    );
  }

  /**
   * Brings a deletion's todos back. Each loses a list that has gone, and the top one a parent that has no room.
   * One whose id has been taken gets a new one.
   */
  restore(
    transaction: TodoTransaction,
    deletion: Deletion,
    kind: ActivityKind,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const { ownerId, id: deletionId, subtaskCount } = deletion;
    return steps(this, async function* () {
      const lists = new Set((yield* this.lists.all(ownerId)).map(({ id }) => id));
      const newIds = new Map<TodoId | null, TodoId>();
      const relinked = (todo: Todo): Todo => ({
        ...todo,
        parentId: newIds.get(todo.parentId) ?? todo.parentId,
      });
      const bringBack = (
        todos: Todo[],
        noteOf?: (restored: Todo) => ChangeNote,
      ): ResultAsync<Todo[], Conflict | StoreUnavailable> =>
        this.todos.takenIds(todos.map(({ id }) => id)).andThen((taken) => {
          for (const id of taken) newIds.set(id, this.ids.next());
          const formerIds = new Map(taken.map((id) => [newIds.get(id), id]));
          const fitted = todos.map((todo) => ({
            ...relinked(todo),
            id: newIds.get(todo.id) ?? todo.id,
            listId: todo.listId && lists.has(todo.listId) ? todo.listId : null,
          }));
          return transaction
            .restore(fitted, (restored) => ({ ...noteOf?.(restored), formerId: formerIds.get(restored.id) }))
            .mapErr(asTaken);
        });

      const [kept] = (yield* this.trash.todosOf(ownerId, deletionId, [0, 0])) as [Todo];
      const above = kept.parentId ? (yield* this.tree.lineage(ownerId, kept.parentId)).length : 0;
      const parentId = above > 0 && above + deletion.depth < MAX_LEVELS ? kept.parentId : null;
      const [todo] = yield* bringBack([{ ...kept, parentId }], (restored) => ({
        kind,
        reversal: { by: 'discarding', digest: fieldsDigest(restored), deletionId, subtaskCount },
      }));

      const pacer = new Pacer();
      for (let rank = 1; ; rank += TODOS_AT_A_TIME) {
        const read = yield* this.trash.todosOf(ownerId, deletionId, [rank, rank + TODOS_AT_A_TIME - 1]);
        if (read.length === 0) break;
        const subtasks = read.splice(0, subtaskCount + 1 - rank);
        if (subtasks.length > 0) yield* bringBack(subtasks);
        yield* this.tree.rejoin(transaction, ownerId, read.map(relinked));
        if (pacer.isDue) await pacer.pause();
      }
      yield* this.trash.remove(ownerId, deletionId);
      return ok(todo as Todo);
    });
  }

  /** The undo of a move brings the todos themselves back, so their copy goes. */
  @OnUndo(KEPT_COPY)
  protected dropCopy(_: TodoTransaction, { ownerId, id }: Pick<Deletion, 'ownerId' | 'id'>): Stored<unknown> {
    return this.trash
      .find(ownerId, id)
      .andThen((copy) =>
        copy
          ? this.trash.remove(ownerId, id).andThen(() => this.quota.refund(ownerId, copy.bytes))
          : okAsync(),
      );
  }

  /** Writes a deletion, and gives the ids of its todos with parents first. `pass` is given each subtask that stays. */
  private pack(
    transaction: TodoTransaction,
    todo: Todo,
    id: DeletionId,
    takes: (subtask: Todo) => boolean,
    pass?: (subtask: Todo) => Stored<unknown>,
  ): Stored<{ deletion: Deletion; ids: TodoId[] }> {
    return steps(this, async function* () {
      const levels = new Map<TodoId | null, number>([[todo.parentId, -1]]);
      let [rank, bytes, depth] = [0, 0, 0];
      const subtasksByList: Record<TodoListId, number> = {};
      const staying: Todo[] = [];
      const keep = (kept: Todo): Stored<unknown> => {
        depth = (levels.get(kept.parentId) ?? 0) + 1;
        levels.set(kept.id, depth);
        bytes += storedBytes(kept);
        if (kept !== todo && kept.listId)
          subtasksByList[kept.listId] = (subtasksByList[kept.listId] ?? 0) + 1;
        return this.trash.insertTodo(id, rank++, kept);
      };
      yield* keep(todo);
      const leave = (subtask: Todo): Stored<unknown> => {
        staying.push({ ...subtask, title: '', notes: '', tags: [] });
        return pass?.(subtask) ?? okAsync();
      };
      yield* this.tree.eachBelow(todo, {
        enters: (subtask) => transaction.actor.canWrite(subtask) && takes(subtask),
        visit: keep,
        pass: leave,
      });
      for (const [index, subtask] of staying.entries())
        yield* this.trash.insertTodo(id, rank + index, subtask);
      const { ownerId, id: todoId, listId, title } = todo;
      const deletion = {
        ownerId,
        id,
        todoId,
        listId,
        title,
        subtaskCount: rank - 1,
        subtasksByList,
        depth,
        bytes,
        deletedAt: transaction.now,
      };
      yield* this.trash.insert(deletion);
      return ok({ deletion, ids: [...levels.keys()].slice(1) as TodoId[] });
    });
  }
}
