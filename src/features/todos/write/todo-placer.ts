import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import {
  type Forbidden,
  invalidField,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { inboxOf, locationOf, type Permissions, type TodoLocation } from '../model/permissions.js';
import type { TodoChanges } from '../model/todo-input.js';
import type { Todo } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TodoAccess } from '../read/todo-access.js';
import { TodoListService } from '../services/todo-list.service.js';
import { TodoTree } from './todo-tree.js';

const APART = invalidField('listId', "A subtask must be in a list of the same owner as its parent's.");

type Placed = ResultAsync<Todo, InvalidInput | NotFound | Forbidden | StoreUnavailable>;

/** Works out the owner, list and parent that an input gives a todo. The actor must be able to write at both ends. */
@Injectable()
export class TodoPlacer {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
    private readonly lists: TodoListService,
    private readonly tree: TodoTree,
  ) {}

  /** Gives the todo as the input places it. A null list stands for the actor's own inbox. */
  place(actor: Permissions, todo: Todo, { listId, parentId }: TodoChanges, isNew = false): Placed {
    if (listId === undefined && parentId === undefined) return okAsync(todo);
    return steps(this, async function* () {
      let location: TodoLocation = listId === undefined ? todo : inboxOf(actor.id);
      if (listId != null) location = locationOf(yield* this.lists.get(actor, listId));
      const parent = parentId == null ? undefined : yield* this.access.getTodo(actor, parentId);
      const isKept = parentId === undefined || (parent?.id ?? null) === todo.parentId;
      if (!isKept && todo.parentId) yield* this.requireMayLeaveParent(actor, todo);
      if (!isKept && parent) {
        yield* actor.requireWrite(parent);
        if (yield* this.followsParent(actor, location, parent, listId, isNew)) location = parent;
        if (location.ownerId !== parent.ownerId) return err(APART);
        yield* this.tree.checkParent(todo, parent.ownerId, parent.id);
      }
      yield* actor.requireWrite(location);
      const kept = location.ownerId === todo.ownerId ? todo.parentId : null;
      return ok({
        ...todo,
        ownerId: location.ownerId,
        listId: location.listId,
        parentId: isKept ? kept : (parent?.id ?? null),
      });
    });
  }

  /** A todo goes into its parent's list if it could not be its subtask otherwise, or is new and that list is shared. */
  private followsParent(
    actor: Permissions,
    location: TodoLocation,
    parent: Todo,
    listId: TodoChanges['listId'],
    isNew: boolean,
  ): Stored<boolean> {
    if (location.ownerId !== parent.ownerId) return okAsync(listId == null);
    if (!isNew || listId !== undefined) return okAsync(false);
    return this.access.membersOf(actor, [parent]).map((members) => members.length > 0);
  }

  private requireMayLeaveParent(
    actor: Permissions,
    { ownerId, parentId }: Todo,
  ): ResultAsync<void, Forbidden | StoreUnavailable> {
    if (ownerId === actor.id || !parentId) return okAsync();
    return this.todos
      .find(ownerId, parentId)
      .andThen((parent) => (parent ? actor.requireWrite(parent) : ok()));
  }
}
