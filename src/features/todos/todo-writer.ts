import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Actor } from '../../platform/core/actor.js';
import type { InvalidInput, LimitExceeded, NotFound, StoreUnavailable } from '../../platform/core/errors.js';
import { IDS, type Ids } from '../../platform/core/ids.js';
import { steps } from '../../platform/core/results.js';
import type { Operation } from './history/operation.js';
import { TodoListService } from './lists/todo-list.service.js';
import { POSITION_GAP } from './order/positions.js';
import type { EditError } from './todo-editor.js';
import { applyChanges, checkChanges, checkNewTodo, type NewTodo, type TodoChanges } from './todo-input.js';
import { TodoTree } from './todo-tree.js';
import { blankTodo, type Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

export type WriteError = InvalidInput | LimitExceeded | EditError;

/** Turns an input into a stored todo, as a step of an operation. */
@Injectable()
export class TodoWriter {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly tree: TodoTree,
    private readonly lists: TodoListService,
  ) {}

  /** It comes after all others. Its id is the operation's outcome. */
  create(operation: Operation, input: NewTodo): ResultAsync<Todo, WriteError> {
    const { actor, now } = operation;
    return checkNewTodo(input)
      .andThen((checked) =>
        applyChanges(blankTodo(actor.id, checked.id ?? this.ids.next(), now), checked, actor.timeZone),
      )
      .asyncAndThen((draft) => this.file(actor, draft, input))
      .andThen((draft) =>
        this.todos.lastPosition(actor.id).andThen((last) => {
          const todo = { ...draft, position: last + POSITION_GAP };
          operation.outcome = todo.id;
          return operation.insert([todo], 'CREATED').andThen(() => ok(todo));
        }),
      );
  }

  update(operation: Operation, todo: Todo, input: TodoChanges): ResultAsync<Todo, WriteError> {
    const { actor } = operation;
    return checkChanges(input)
      .andThen((changes) => applyChanges(todo, changes, actor.timeZone))
      .asyncAndThen((changed) => this.file(actor, changed, input))
      .andThen((changed) => operation.rewrite(todo, changed, { kind: 'UPDATED' }));
  }

  /** Puts a todo into the list and under the parent that the input names, if it names any. */
  file(
    actor: Actor,
    todo: Todo,
    { listId: list, parentId: parent }: TodoChanges,
  ): ResultAsync<Todo, InvalidInput | NotFound | StoreUnavailable> {
    if (list === undefined && parent === undefined) return okAsync(todo);
    return steps(this, async function* () {
      let { listId, parentId } = todo;
      if (list !== undefined) listId = list === null ? null : (yield* this.lists.get(actor, list)).id;
      if (parent !== undefined)
        parentId = parent === null ? null : yield* this.tree.checkParent(todo, parent);
      return ok({ ...todo, listId, parentId });
    });
  }
}
