import { errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Instant } from '../../../platform/core/clock.js';
import {
  conflict,
  type Conflict,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/core/errors.js';
import type { Ids } from '../../../platform/core/ids.js';
import { inTurn, type Stored } from '../../../platform/core/results.js';
import type { Quota } from '../../users/quota/quota.js';
import { homeOf, type Reach } from '../access/reach.js';
import type { TodoAccess } from '../access/todo-access.js';
import { Announcements } from '../announcements.js';
import { among } from '../assignment.js';
import type { TodoList } from '../lists/todo-list.js';
import type { TodoEvents } from '../todo-events.js';
import { storedBytes, totalBytes } from '../todo-size.js';
import type { Todo, TodoId } from '../todo.js';
import type { TodoRepository } from '../todo.repository.js';
import { fieldNames, fieldsDigest, valuesBefore } from './differences.js';
import type { ActivityKind, OperationId } from './entry.js';
import type { Journal } from './journal.js';
import type { TodoStep, TodoWatcher } from './todo-watcher.js';
import { Recording, type Said } from './recording.js';

export const STALE = conflict('The todo has changed since you read it.');
export const ID_TAKEN = conflict('That id is taken.', 'id');

/** How a change shows in the history. With a null `reversal`, an undo leaves it alone. */
export type Note = Pick<Said, 'occurrence'> & {
  readonly kind: ActivityKind | null;
  readonly reversal?: null;
};

export type Place = Pick<Todo, 'ownerId' | 'listId' | 'id' | 'position'>;

export interface Means {
  readonly todos: TodoRepository;
  readonly access: TodoAccess;
  readonly journal: Journal;
  readonly quota: Quota;
  readonly events: TodoEvents;
  readonly ids: Ids;
  readonly watchers: TodoWatcher[];
}

/** One operation under way, in its unit of work. Whatever is written through it is recorded and announced. */
export class Operation {
  readonly announcements = new Announcements();
  /** What a retry will need to give the same answer. It must be small JSON. */
  outcome: unknown;
  isUndo: true | undefined;

  private readonly recording: Recording;
  private readonly watched: TodoStep[] = [];

  constructor(
    private readonly means: Means,
    readonly actor: Reach,
    readonly id: OperationId,
    readonly now: Instant,
  ) {
    this.recording = new Recording(means.journal, means.ids, { operationId: id, actorId: actor.id, at: now });
  }

  /** They are all one owner's, and parents come before their subtasks. */
  insert(
    todos: readonly Todo[],
    kind: ActivityKind | null,
  ): ResultAsync<unknown, Conflict | LimitExceeded | StoreUnavailable> {
    const owner = todos[0]?.ownerId ?? this.actor.id;
    return this.means.todos
      .insert(todos)
      .andThen((inserted) =>
        inserted === todos.length ? this.charge(owner, totalBytes(todos)) : errAsync(ID_TAKEN),
      )
      .andThen(() =>
        this.record(
          todos.map((todo) =>
            this.added(todo, { kind, reversal: { by: 'removing', digest: fieldsDigest(todo) } }),
          ),
        ),
      );
  }

  /** Writes a changed todo as its next version. A change to its texts goes through `rewrite`. */
  save(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const next = { ...changed, version: todo.version + 1, updatedAt: this.now };
    return this.assignable(next).andThen((saved) =>
      this.means.todos
        .update(saved, todo.version, todo)
        .andThen((isSaved) => (isSaved ? this.record(this.difference(todo, saved, note)) : errAsync(STALE)))
        .andThen(() => ok(saved)),
    );
  }

  rewrite(
    todo: Todo,
    changed: Todo,
    note: Note,
  ): ResultAsync<Todo, Conflict | LimitExceeded | StoreUnavailable> {
    return this.save(todo, changed, note).andThen((saved) =>
      this.charge(todo.ownerId, storedBytes(saved) - storedBytes(todo)).andThen(() => ok(saved)),
    );
  }

  /** For a subtask that stays while its parent goes or returns. The parent's entry says how to take that back. */
  relink(subtask: Todo, parentId: TodoId | null): ResultAsync<Todo, Conflict | StoreUnavailable> {
    return this.save(subtask, { ...subtask, parentId }, { kind: null, reversal: null });
  }

  /** A neighbour that makes room keeps its order, so its version stays and subscribers are not told. */
  shift({ ownerId, listId, id, position: from }: Place, to: number): Stored<unknown> {
    return this.means.todos
      .setPosition(ownerId, id, to)
      .andThen(() => this.record([{ ownerId, listId, todoId: id, reversal: { by: 'shifting', from, to } }]));
  }

  /** The todo, with no assignee who may not write where it is. */
  assignable(todo: Todo): Stored<Todo> {
    const { assignment } = todo;
    if (!assignment) return okAsync(todo);
    return this.means.access
      .writersOf(this.actor, todo)
      .map((writers) => (writers ? { ...todo, assignment: among(assignment, writers) } : todo));
  }

  /** For a list of the actor's that has just been stored. */
  listAdded(list: TodoList): Stored<unknown> {
    this.announcements.listChanged(homeOf(list));
    return this.record([{ listId: list.id, reversal: { by: 'removingList', name: list.name } }]);
  }

  charge(owner: UserId, bytes: number): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    return this.means.quota.charge(owner, bytes);
  }

  /** Announces a new todo, and gives what to `record` of it. */
  added(todo: Todo, said?: Said): Said {
    this.passed({ after: todo, kind: said?.kind });
    return about(todo, said);
  }

  /** The same for one that is gone. */
  removed(todo: Todo, said?: Said): Said {
    this.passed({ before: todo, kind: said?.kind });
    return about(todo, said);
  }

  /** The same for an edit. One that changes nothing is not shown. */
  difference(todo: Todo, changed: Todo, { kind, ...note }: Note): Said[] {
    this.passed({ before: todo, after: changed, kind });
    const before = valuesBefore(todo, changed);
    const fields = fieldNames(before, changed);
    // A todo that leaves for no list is told of in the list that it leaves, as it was there.
    const entry = about(changed.listId === null && todo.listId !== null ? todo : changed, {
      kind: fields.length === 0 && (kind === 'UPDATED' || kind === 'ASSIGNED') ? null : kind,
      fields,
      reversal: { by: 'reverting', before, digest: fieldsDigest(changed, before) },
      ...note,
    });
    return todo.listId === null || todo.listId === entry.listId ? [entry] : [about(todo), entry];
  }

  record(entries: readonly Said[]): Stored<unknown> {
    if (this.watched.length === 0) return this.recording.record(entries);
    const all = this.watched.splice(0);
    return inTurn(this.means.watchers, (watcher) => {
      const own = all.filter((step) => watcher.concerns(step));
      return own.length > 0 ? watcher.follow(own, this.actor.id) : okAsync();
    }).andThen(() => this.recording.record(entries));
  }

  /** Announces a write. The watchers hear of it at the next `record`. */
  passed(step: TodoStep): void {
    const { before, after } = step;
    this.announcements.add(((after ?? before) as Todo).id, before, after);
    if (this.means.watchers.some((watcher) => watcher.concerns(step))) this.watched.push(step);
  }

  invited(user: UserId, list: TodoList): Stored<unknown> {
    return inTurn(
      this.means.watchers,
      (watcher) => watcher.invited?.(user, list, this.actor.id) ?? okAsync(),
    );
  }

  finish(request: string | undefined): Stored<unknown> {
    const { announcements, isUndo, actor } = this;
    const { access, events } = this.means;
    return this.recording
      .close(request === undefined ? { isUndo } : { request, outcome: this.outcome })
      .andThen(() => access.membersOf(actor, announcements.homes))
      .andThen((members) =>
        inTurn(announcements.newsByUser(members), ([user, news]) => events.announce(user, news)),
      );
  }
}

/** An entry in the journal of the todo's owner. With nothing said, it only has clients fetch the todo again. */
export function about({ ownerId, id, listId, title }: Todo, said: Said = {}): Said {
  return { ownerId, todoId: id, listId, title: said.kind ? title : null, ...said };
}

/** For a save of a todo that was read under the same lock. */
export function neverStale(error: Conflict | StoreUnavailable): StoreUnavailable {
  if (error.kind === 'Conflict') throw new Error('A todo has changed under its lock.');
  return error;
}
