import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../platform/core/clock.js';
import {
  conflict,
  type Conflict,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { IDS, type Ids } from '../../platform/core/ids.js';
import { ensure, steps } from '../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/core/unit-of-work.js';
import { Inject } from '../../layer/index.js';
import { nextOccurrence } from './dates/recurrence.js';
import { TodoListService } from './lists/todo-list.service.js';
import { POSITION_GAP } from './order/positions.js';
import { TodoEditor, type EditError, type ExpectedVersion } from './todo-editor.js';
import { TodoEvents } from './todo-events.js';
import { applyChanges, checkChanges, checkNewTodo, type NewTodo, type TodoChanges } from './todo-input.js';
import { TodoTree } from './todo-tree.js';
import { blankTodo, type Todo, type TodoId } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

const ID_TAKEN = conflict('That id is taken.', 'id');

@Injectable()
export class TodoService {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly editor: TodoEditor,
    private readonly tree: TodoTree,
    private readonly lists: TodoListService,
    private readonly events: TodoEvents,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.editor.get(actor, id);
  }

  create(actor: Actor, input: NewTodo): ResultAsync<Todo, InvalidInput | EditError> {
    return checkNewTodo(input)
      .andThen((checked) => {
        const blank = blankTodo(actor.id, checked.id ?? this.ids.next(), this.clock.now());
        return applyChanges(blank, checked, actor.timeZone);
      })
      .asyncAndThen((draft) =>
        this.unitOfWork.run(actor.id, () =>
          this.file(actor, draft, input).andThen((todo) => this.append(todo)),
        ),
      );
  }

  update(
    actor: Actor,
    id: string,
    input: TodoChanges,
    expected?: ExpectedVersion,
  ): ResultAsync<Todo, InvalidInput | EditError> {
    return this.editor.edit(actor, id, expected, (todo) =>
      checkChanges(input)
        .andThen((changes) => applyChanges(todo, changes, actor.timeZone))
        .asyncAndThen((changed) => this.file(actor, changed, input)),
    );
  }

  /** A repeating todo moves one occurrence on and stays open, until it has had its last. */
  complete(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError> {
    return this.editor.edit(actor, id, expected, (todo) => {
      const { due, recurrence, completedAt } = todo;
      if (completedAt !== null) return okAsync(todo);
      const now = this.clock.now();
      const next = due && recurrence && nextOccurrence({ due, recurrence }, now, actor.timeZone);
      return next
        ? this.reopenBelow(todo).map(() => ({ ...todo, ...next }))
        : okAsync({ ...todo, completedAt: now });
    });
  }

  reopen(actor: Actor, id: string, expected?: ExpectedVersion): ResultAsync<Todo, EditError> {
    return this.editor.edit(actor, id, expected, (todo) =>
      okAsync(todo.completedAt === null ? todo : { ...todo, completedAt: null }),
    );
  }

  /** With its subtasks. */
  remove(actor: Actor, id: string): ResultAsync<TodoId, NotFound | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const todo = yield* this.get(actor, id);
        const gone = [todo, ...(yield* this.tree.levelsBelow(todo)).flat()];
        yield* this.todos.remove(actor.id, todo.id);
        yield* this.events.announceAll(
          actor.id,
          'DELETED',
          gone.map((each) => each.id),
        );
        return ok(todo.id);
      }),
    );
  }

  /** Puts a todo into the list and under the parent that the input names, if it names any. */
  private file(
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

  private append(draft: Todo): ResultAsync<Todo, Conflict | StoreUnavailable> {
    return this.todos
      .lastPosition(draft.ownerId)
      .map((last) => ({ ...draft, position: last + POSITION_GAP }))
      .andThrough((todo) => this.todos.insert([todo]).andThen((inserted) => ensure(inserted === 1, ID_TAKEN)))
      .andThrough((todo) => this.events.announce(todo.ownerId, 'CREATED', todo.id));
  }

  private reopenBelow(todo: Todo): ResultAsync<unknown, Conflict | StoreUnavailable> {
    return steps(this, async function* () {
      const done = (yield* this.tree.levelsBelow(todo))
        .flat()
        .filter(({ completedAt }) => completedAt !== null);
      for (const subtask of done) yield* this.editor.save({ ...subtask, completedAt: null });
      return await this.events.announceAll(
        todo.ownerId,
        'UPDATED',
        done.map(({ id }) => id),
      );
    });
  }
}
