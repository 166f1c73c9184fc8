import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { parseId } from '../../../platform/random/ids.js';
import { found, steps, type Stored } from '../../../platform/results/results.js';
import {
  type Deletion,
  Journal,
  type Todo,
  TODO_READS,
  type TodoId,
  type TodoReads,
  TodoTransaction,
  Trash,
  TrashService,
  VisibleTodos,
} from '../../todos/index.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { type DavError, unmet } from '../unmet.js';
import { defaultName, idInName, recordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRepository } from './object.repository.js';

const MOVED_AWAY = unmet('no-uid-conflict', 'That todo has moved to a list that you cannot change.');

/**
 * Finds a todo by its UID. Clients move one by writing it at a new address and deleting the old, in either order, and
 * write to an old address before they hear of a move. None of that may make a second todo.
 */
@Injectable()
export class UidFinder {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly journal: Journal,
    private readonly trash: Trash,
    private readonly deletions: TrashService,
  ) {}

  /** Gives the todos with this UID that the viewer sees. One in this calendar comes first. */
  visible(calendar: Calendar, uid: string): Stored<Todo[]> {
    return steps(this, async function* () {
      const ids = yield* this.candidates(uid);
      if (ids.length === 0) return ok([]);
      const todos: Todo[] = [];
      for (const todo of yield* new VisibleTodos(this.todos, calendar.viewer).whole({ ids })) {
        const [record] = yield* this.objects.find(todo.ownerId, [todo.id]);
        if (recordOf(todo, record).uid === uid) todos.push(todo);
      }
      return ok(todos.sort((a, b) => Number(isIn(calendar, b)) - Number(isIn(calendar, a))));
    });
  }

  /** Finds the todo that a PUT to a free name is about, and restores it if need be. A new todo gives undefined. */
  claim(
    transaction: TodoTransaction,
    calendar: Calendar,
    name: string,
    uid: string,
  ): ResultAsync<Todo | undefined, DavError> {
    const { actor } = transaction;
    return steps(this, async function* () {
      const ids = yield* this.candidates(uid);
      if (ids.length === 0) return ok(undefined);
      const todo = (yield* this.visible(calendar, uid)).find((each) => actor.canWrite(each));
      if (todo && isIn(calendar, todo)) {
        const given = (yield* this.objects.namesOf(calendar.key, [todo.id])).find(
          ({ isCurrent }) => isCurrent,
        );
        return err(
          unmet(
            'no-uid-conflict',
            'Another todo in this calendar has that UID.',
            given?.name ?? defaultName(todo.id),
          ),
        );
      }
      if (todo) return ok(todo);

      for (const id of yield* this.todos.takenIds(ids))
        if (yield* this.wasAt(calendar, name, id)) return err(MOVED_AWAY);
      for (const id of ids) {
        const deletion = (yield* this.deletions.holding(id)).find((each) => actor.canWrite(each));
        if (!deletion || (yield* this.todos.takenIds([id])).length > 0) continue;
        const [record] = yield* this.objects.find(deletion.ownerId, [id]);
        if ((record?.uid ?? id) === uid) return await this.revive(transaction, deletion, id);
      }
      return ok(undefined);
    });
  }

  /** Says whether the todo that had this name has since been written to another calendar by a client. */
  hasMoved(calendar: Calendar, name: string): Stored<boolean> {
    return steps(this, async function* () {
      const id = (yield* this.objects.findNames(calendar.key, [name]))[0]?.todoId ?? idInName(name);
      const [todo] = id ? yield* new VisibleTodos(this.todos, calendar.viewer).whole({ ids: [id] }) : [];
      if (!todo || isIn(calendar, todo)) return ok(false);
      return ok((yield* this.objects.namesOf(todo.listId ?? todo.ownerId, [todo.id])).length > 0);
    });
  }

  /** Gives the ids under which a todo of any owner may have this UID. */
  private candidates(uid: string): Stored<TodoId[]> {
    const own = parseId('todo', uid).unwrapOr(undefined);
    return this.objects
      .findByUid(uid)
      .map((records) => [
        ...new Set([...(own === uid ? [own] : []), ...records.map(({ todoId }) => todoId)]),
      ]);
  }

  private wasAt({ key, ownerId, listId }: Calendar, name: string, todoId: TodoId): Stored<boolean> {
    return steps(this, async function* () {
      if ((yield* this.objects.findNames(key, [name])).some((given) => given.todoId === todoId))
        return ok(true);
      if (!listId || name !== defaultName(todoId)) return ok(false);
      const seen = yield* this.journal.entries.countActivity(
        { ownerId, listIds: [listId] },
        { later: this.journal.expiry, todoId },
      );
      return ok(seen > 0 || (yield* this.todos.find(ownerId, todoId)) !== undefined);
    });
  }

  /** A subtask comes back alone, and the rest of its deletion stays in the trash. */
  private revive(transaction: TodoTransaction, deletion: Deletion, id: TodoId): ResultAsync<Todo, DavError> {
    return steps(this, async function* () {
      const top = yield* this.trash.restore(transaction, deletion, 'RESTORED');
      if (top.id === id) return ok(top);
      const subtask = yield* found('todo')(yield* this.todos.find(deletion.ownerId, id));
      yield* transaction.actor.requireWrite(subtask).mapErr(() => MOVED_AWAY);
      const freed = yield* transaction.update(subtask, { parentId: null }, { kind: null });
      yield* this.trash.discard(transaction, top, 'DELETED');
      return ok(freed);
    });
  }
}
