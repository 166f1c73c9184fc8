import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import {
  invalidField,
  type Forbidden,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { steps, type Stored } from '../../platform/core/results.js';
import { homeOf, inboxOf, type Home, type Reach } from './access/reach.js';
import { TodoAccess } from './access/todo-access.js';
import { TodoListService } from './lists/todo-list.service.js';
import { TodoEditor } from './todo-editor.js';
import type { TodoChanges } from './todo-input.js';
import { TodoTree } from './todo-tree.js';
import type { Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

const APART = invalidField('listId', "A subtask must be in a list of the same owner as its parent's.");

type Filed = ResultAsync<Todo, InvalidInput | NotFound | Forbidden | StoreUnavailable>;

/** Works out the owner, list and parent that an input gives a todo. The actor must be able to write at both ends. */
@Injectable()
export class TodoFiling {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly access: TodoAccess,
    private readonly editor: TodoEditor,
    private readonly lists: TodoListService,
    private readonly tree: TodoTree,
  ) {}

  /** No list means the actor's own inbox. */
  file(actor: Reach, todo: Todo, { listId, parentId }: TodoChanges, isNew = false): Filed {
    if (listId === undefined && parentId === undefined) return okAsync(todo);
    return steps(this, async function* () {
      let home: Home = listId === undefined ? todo : inboxOf(actor.id);
      if (listId != null) home = homeOf(yield* this.lists.get(actor, listId));
      const parent = parentId == null ? undefined : yield* this.editor.get(actor, parentId);
      const isKept = parentId === undefined || (parent?.id ?? null) === todo.parentId;
      if (!isKept && todo.parentId) yield* this.toLeaveParent(actor, todo);
      if (!isKept && parent) {
        yield* actor.toWrite(parent);
        if (yield* this.follows(actor, home, parent, listId, isNew)) home = parent;
        if (home.ownerId !== parent.ownerId) return err(APART);
        yield* this.tree.checkParent(todo, parent.ownerId, parent.id);
      }
      yield* actor.toWrite(home);
      const kept = home.ownerId === todo.ownerId ? todo.parentId : null;
      return ok({
        ...todo,
        ownerId: home.ownerId,
        listId: home.listId,
        parentId: isKept ? kept : (parent?.id ?? null),
      });
    });
  }

  /** A todo goes into its parent's list if it could not be its subtask otherwise, or is new and that list is shared. */
  private follows(
    actor: Reach,
    home: Home,
    parent: Todo,
    listId: TodoChanges['listId'],
    isNew: boolean,
  ): Stored<boolean> {
    if (home.ownerId !== parent.ownerId) return okAsync(listId == null);
    if (!isNew || listId !== undefined) return okAsync(false);
    return this.access.membersOf(actor, [parent]).map((members) => members.length > 0);
  }

  private toLeaveParent(
    actor: Reach,
    { ownerId, parentId }: Todo,
  ): ResultAsync<void, Forbidden | StoreUnavailable> {
    if (ownerId === actor.id || !parentId) return okAsync();
    return this.todos.find(ownerId, parentId).andThen((parent) => (parent ? actor.toWrite(parent) : ok()));
  }
}
