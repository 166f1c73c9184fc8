import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/core/errors.js';
import { IDS, type Ids } from '../../../platform/core/ids.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { ensure, steps, type Stored } from '../../../platform/core/results.js';
import { fieldsDigest } from '../history/differences.js';
import type { ActivityKind } from '../history/entry.js';
import { neverStale, type Operation } from '../history/operation.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from '../lists/todo-list.repository.js';
import type { TodoListId } from '../lists/todo-list.js';
import { TodoTree } from '../todo-tree.js';
import { storedBytes, TODOS_AT_A_TIME } from '../todo-size.js';
import { MAX_LEVELS, type Todo, type TodoId } from '../todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todo.repository.js';
import type { Deletion, DeletionId } from './deletion.js';
import { TRASH_REPOSITORY, type TrashRepository } from './trash.repository.js';

const TAKEN = conflict('Another todo has taken its id, or that of one of its subtasks.');

/** Moves todos into the trash and out of it, as a step of an operation. */
@Injectable()
export class Trash {
  constructor(
    @Inject(TRASH_REPOSITORY) private readonly trash: TrashRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly tree: TodoTree,
  ) {}

  /** A subtask that the actor may not write, or that `takes` turns down, stays, without its parent until that is restored. */
  discard(
    operation: Operation,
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
        const said = kept === todo ? ({ kind, reversal: { by: 'restoring', deletionId: id } } as const) : {};
        return this.trash
          .insertTodo(id, rank++, kept)
          .andThen(() => operation.record([operation.removed(kept, said)]));
      };
      yield* keep(todo);
      const leave = (subtask: Todo): Stored<unknown> => {
        staying.push({ ...subtask, title: '', notes: '', tags: [] });
        return operation.relink(subtask, null).mapErr(neverStale);
      };
      yield* this.tree.eachBelow(todo, {
        enters: (subtask) => operation.actor.writes(subtask) && takes(subtask),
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
        deletedAt: operation.now,
      };
      yield* this.trash.insert(deletion);
      yield* this.todos.remove(ownerId, todoId);
      return ok(deletion);
    });
  }

  /** Each comes back without a list that has gone, and the todo without a parent that has no place for it. */
  restore(
    operation: Operation,
    deletion: Deletion,
    kind: ActivityKind,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const { ownerId, id: deletionId, subtaskCount } = deletion;
    return steps(this, async function* () {
      const lists = new Set((yield* this.lists.all(ownerId)).map(({ id }) => id));
      const revived = (todo: Todo): Stored<Todo> =>
        operation.assignable({
          ...todo,
          listId: todo.listId && lists.has(todo.listId) ? todo.listId : null,
          version: todo.version + 1,
          updatedAt: operation.now,
        });
      const [kept] = (yield* this.trash.todosOf(ownerId, deletionId, [0, 0])) as [Todo];
      const above = kept.parentId ? (yield* this.tree.lineage(ownerId, kept.parentId)).length : 0;
      const todo = {
        ...(yield* revived(kept)),
        parentId: above > 0 && above + deletion.depth < MAX_LEVELS ? kept.parentId : null,
      };
      yield* ensure((yield* this.todos.insert([todo])) === 1, TAKEN);
      const reversal = { by: 'discarding', digest: fieldsDigest(todo), deletionId, subtaskCount } as const;
      yield* operation.record([operation.added(todo, { kind, reversal })]);

      const pacer = new Pacer();
      for (let rank = 1; ; rank += TODOS_AT_A_TIME) {
        const read = yield* this.trash.todosOf(ownerId, deletionId, [rank, rank + TODOS_AT_A_TIME - 1]);
        if (read.length === 0) break;
        const subtasks: Todo[] = [];
        for (const subtask of read.splice(0, subtaskCount + 1 - rank)) subtasks.push(yield* revived(subtask));
        yield* ensure((yield* this.todos.insert(subtasks)) === subtasks.length, TAKEN);
        yield* operation.record(subtasks.map((subtask) => operation.added(subtask)));
        yield* this.tree.rejoin(operation, ownerId, read);
        if (pacer.isDue) await pacer.pause();
      }
      yield* this.trash.remove(ownerId, deletionId);
      return ok(todo);
    });
  }
}
