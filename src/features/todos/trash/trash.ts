import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/core/errors.js';
import { IDS, type Ids } from '../../../platform/core/ids.js';
import { Pacer } from '../../../platform/core/pacer.js';
import { ensure, steps, type Stored } from '../../../platform/core/results.js';
import { fieldsDigest } from '../history/differences.js';
import type { ActivityKind } from '../history/entry.js';
import type { Operation } from '../history/operation.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from '../lists/todo-list.repository.js';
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

  discard(
    operation: Operation,
    todo: Todo,
    kind: ActivityKind,
    id: DeletionId = this.ids.next(),
  ): Stored<Deletion> {
    return steps(this, async function* () {
      const levels = new Map<TodoId | null, number>([[todo.parentId, -1]]);
      let [rank, bytes, depth] = [0, 0, 0];
      const keep = (kept: Todo): Stored<unknown> => {
        depth = (levels.get(kept.parentId) ?? 0) + 1;
        levels.set(kept.id, depth);
        bytes += storedBytes(kept);
        const said = kept === todo ? ({ kind, reversal: { by: 'restoring', deletionId: id } } as const) : {};
        return this.trash
          .insertTodo(id, rank++, kept)
          .andThen(() => operation.record([operation.about(kept, 'DELETED', said)]));
      };
      yield* keep(todo);
      yield* this.tree.eachBelow(todo, keep);
      const { ownerId, id: todoId, title } = todo;
      const deletion = {
        ownerId,
        id,
        todoId,
        title,
        subtaskCount: rank - 1,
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
      const revived = (todo: Todo): Todo => ({
        ...todo,
        listId: todo.listId && lists.has(todo.listId) ? todo.listId : null,
        version: todo.version + 1,
        updatedAt: operation.now,
      });
      const [kept] = (yield* this.trash.todosOf(ownerId, deletionId, [0, 0])) as [Todo];
      const above = kept.parentId ? (yield* this.tree.lineage(ownerId, kept.parentId)).length : 0;
      const todo = {
        ...revived(kept),
        parentId: above > 0 && above + deletion.depth < MAX_LEVELS ? kept.parentId : null,
      };
      yield* ensure((yield* this.todos.insert([todo])) === 1, TAKEN);
      const reversal = { by: 'discarding', digest: fieldsDigest(todo), deletionId, subtaskCount } as const;
      yield* operation.record([operation.about(todo, 'CREATED', { kind, reversal })]);

      const pacer = new Pacer();
      for (let rank = 1; rank <= subtaskCount; rank += TODOS_AT_A_TIME) {
        const subtasks = (yield* this.trash.todosOf(ownerId, deletionId, [
          rank,
          rank + TODOS_AT_A_TIME - 1,
        ])).map(revived);
        yield* ensure((yield* this.todos.insert(subtasks)) === subtasks.length, TAKEN);
        yield* operation.record(subtasks.map((subtask) => operation.about(subtask, 'CREATED')));
        if (pacer.isDue) await pacer.pause();
      }
      yield* this.trash.remove(ownerId, deletionId);
      return ok(todo);
    });
  }
}
