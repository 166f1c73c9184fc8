import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import { type Ids, IDS } from '../../../platform/random/ids.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type ChangeNote, WITH_PARENT } from '../model/change.js';
import type { Deletion, DeletionId } from '../model/deletion.js';
import { fieldsDigest } from '../model/differences.js';
import type { ActivityKind } from '../model/journal-entry.js';
import type { TodoListId } from '../model/todo-list.js';
import { storedBytes, TODOS_AT_A_TIME } from '../model/todo-size.js';
import { MAX_LEVELS, type Todo, type TodoId } from '../model/todo.js';
import { LIST_READS, type ListReads } from '../ports/todo-reads.js';
import { TRASH_REPOSITORY, type TrashRepository } from '../ports/trash.repository.js';
import { neverRefused, type WriteFailure } from './changes.js';
import type { TodoTransaction } from './todo-transaction.js';
import { TodoTree } from './todo-tree.js';

const TAKEN = conflict('Another todo has taken its id, or that of one of its subtasks.');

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
        return transaction.update(subtask, { parentId: null }, WITH_PARENT).mapErr(neverRefused);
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
      const noteOf = (gone: Todo): ChangeNote =>
        gone.id === todoId ? { kind, reversal: { by: 'restoring', deletionId: id } } : {};
      const remove = (todos: Todo[]): Stored<unknown> => transaction.delete(todos, noteOf, { inTrash: true });
      // The deepest go first, as a row would take its subtasks with it.
      for (const ids of [...chunksOf([...levels.keys()].slice(1) as TodoId[], TODOS_AT_A_TIME)].reverse())
        yield* rank === 1 ? remove([todo]) : this.tree.eachSlice(ownerId, ids, remove);
      return ok(deletion);
    });
  }

  /** Brings a deletion's todos back. Each loses a list that has gone, and the top one a parent that has no room. */
  restore(
    transaction: TodoTransaction,
    deletion: Deletion,
    kind: ActivityKind,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const { ownerId, id: deletionId, subtaskCount } = deletion;
    return steps(this, async function* () {
      const lists = new Set((yield* this.lists.all(ownerId)).map(({ id }) => id));
      const listed = (todo: Todo): Todo =>
        todo.listId && !lists.has(todo.listId) ? { ...todo, listId: null } : todo;
      const [kept] = (yield* this.trash.todosOf(ownerId, deletionId, [0, 0])) as [Todo];
      const above = kept.parentId ? (yield* this.tree.lineage(ownerId, kept.parentId)).length : 0;
      const parentId = above > 0 && above + deletion.depth < MAX_LEVELS ? kept.parentId : null;
      const [todo] = yield* transaction
        .restore([{ ...listed(kept), parentId }], (restored) => ({
          kind,
          reversal: { by: 'discarding', digest: fieldsDigest(restored), deletionId, subtaskCount },
        }))
        .mapErr(asTaken);

      const pacer = new Pacer();
      for (let rank = 1; ; rank += TODOS_AT_A_TIME) {
        const read = yield* this.trash.todosOf(ownerId, deletionId, [rank, rank + TODOS_AT_A_TIME - 1]);
        if (read.length === 0) break;
        yield* transaction.restore(read.splice(0, subtaskCount + 1 - rank).map(listed)).mapErr(asTaken);
        yield* this.tree.rejoin(transaction, ownerId, read);
        if (pacer.isDue) await pacer.pause();
      }
      yield* this.trash.remove(ownerId, deletionId);
      return ok(todo as Todo);
    });
  }
}
