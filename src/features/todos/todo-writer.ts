import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Instant } from '../../platform/core/clock.js';
import type { Conflict, InvalidInput, LimitExceeded, StoreUnavailable } from '../../platform/core/errors.js';
import { type Ids, IDS } from '../../platform/core/ids.js';
import { steps, type Stored } from '../../platform/core/results.js';
import { completed, forNextOccurrence } from './completion.js';
import { about, type Note, type Operation } from './history/operation.js';
import { POSITION_GAP } from './order/positions.js';
import type { EditError } from './todo-editor.js';
import { TodoFiling } from './todo-filing.js';
import { applyChanges, checkChanges, checkNewTodo, type NewTodo, type TodoChanges } from './todo-input.js';
import { TodoMover } from './todo-mover.js';
import { TodoTree } from './todo-tree.js';
import { blankTodo, type Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

export type WriteError = InvalidInput | LimitExceeded | EditError;

type Amend = (todo: Todo) => Todo;

const unchanged: Amend = (todo) => todo;

export interface Completion {
  readonly withSubtasks?: boolean;
  /** An overdue repeat goes to its first date after today. */
  readonly catchUp?: boolean;
  /** When it was done, if that was before the operation. */
  readonly at?: Instant;
}

/** Turns an input into a stored todo, as a step of an operation. */
@Injectable()
export class TodoWriter {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(IDS) private readonly ids: Ids,
    private readonly filing: TodoFiling,
    private readonly mover: TodoMover,
    private readonly tree: TodoTree,
  ) {}

  /** It comes after all others of its owner's. Its id is the operation's outcome. `amend` adds what an input can't say. */
  create(operation: Operation, input: NewTodo, amend: Amend = unchanged): ResultAsync<Todo, WriteError> {
    const { actor, now } = operation;
    return checkNewTodo(input)
      .andThen((checked) =>
        applyChanges(blankTodo(actor.id, checked.id ?? this.ids.next(), now), checked, actor.timeZone),
      )
      .asyncAndThen((draft) => this.filing.file(actor, draft, input, true))
      .andThen((draft) =>
        this.todos.lastPosition(draft.ownerId).andThen((last) => {
          const todo = { ...amend(draft), position: last + POSITION_GAP };
          operation.outcome = todo.id;
          return operation.insert([todo], 'CREATED').andThen(() => ok(todo));
        }),
      );
  }

  /** With `withSubtasks`, a list that the input names is that of all below it too. */
  update(
    operation: Operation,
    todo: Todo,
    input: TodoChanges,
    withSubtasks = false,
    amend: Amend = unchanged,
  ): ResultAsync<Todo, WriteError> {
    const { actor } = operation;
    return checkChanges(input)
      .andThen((changes) => applyChanges(todo, changes, actor.timeZone))
      .asyncAndThen((changed) => this.filing.file(actor, amend(changed), input))
      .andThen((changed) => {
        if (changed.ownerId !== todo.ownerId) return this.mover.move(operation, todo, changed, withSubtasks);
        const rewritten = this.rewrite(operation, todo, changed, { kind: 'UPDATED' });
        if (!withSubtasks || input.listId === undefined) return rewritten;
        return rewritten.andThrough(({ listId }) =>
          this.changeBelow(operation, todo, (subtask) =>
            subtask.listId === listId ? subtask : { ...subtask, listId },
          ),
        );
      });
  }

  /** For an open todo. One that repeats moves an occurrence on, and its subtasks with it. */
  complete(
    operation: Operation,
    todo: Todo,
    { withSubtasks = false, catchUp = false, at = operation.now }: Completion,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    return steps(this, async function* () {
      const next = completed(todo, at, operation.actor.timeZone, catchUp);
      const [from, to] = [todo.due?.date, next.completedAt === null ? next.due?.date : undefined];
      if (from && to)
        yield* this.changeBelow(operation, todo, (subtask) => forNextOccurrence(subtask, from, to));
      else if (withSubtasks)
        yield* this.changeBelow(operation, todo, (subtask) =>
          subtask.completedAt === null ? { ...subtask, completedAt: at } : subtask,
        );
      return await operation.save(todo, next, { kind: 'COMPLETED', occurrence: from });
    });
  }

  /** Within one owner's todos. */
  rewrite(
    operation: Operation,
    todo: Todo,
    changed: Todo,
    note: Note,
  ): ResultAsync<Todo, Conflict | LimitExceeded | StoreUnavailable> {
    const saved = operation.rewrite(todo, changed, note);
    return changed.listId === todo.listId
      ? saved
      : saved.andThrough(() => this.refreshSubtasks(operation, todo));
  }

  /** Of those that the actor may write. If `change` gives back the very subtask that it was given, nothing is written. */
  changeBelow(
    operation: Operation,
    todo: Todo,
    change: (subtask: Todo) => Todo,
  ): ResultAsync<unknown, Conflict | StoreUnavailable> {
    return this.tree.eachBelow(todo, {
      enters: (subtask) => operation.actor.writes(subtask),
      visit(subtask): ResultAsync<unknown, Conflict | StoreUnavailable> {
        const changed = change(subtask);
        return changed === subtask ? okAsync() : operation.save(subtask, changed, noteOf(subtask, changed));
      },
    });
  }

  /** To the members of a subtask's list, its parent may just have come into view or left it. */
  private refreshSubtasks(operation: Operation, { ownerId, id }: Todo): Stored<unknown> {
    if (ownerId === operation.actor.id && !operation.actor.mayShare) return okAsync();
    return this.tree
      .childIds(ownerId, [id])
      .andThen((ids) => this.tree.each(ownerId, ids, (subtask) => operation.record([about(subtask)])));
  }
}

function noteOf(subtask: Todo, { completedAt }: Todo): Note {
  if (completedAt === subtask.completedAt) return { kind: 'UPDATED' };
  return completedAt === null ? { kind: 'REOPENED' } : { kind: 'COMPLETED', occurrence: subtask.due?.date };
}
