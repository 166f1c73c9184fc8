import { ok, okAsync, type ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Conflict, Forbidden, NotFound, StoreUnavailable } from '../../../platform/results/errors.js';
import { type Stored, together } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { among } from '../model/assignment.js';
import type { ChangeNote, HistoryEntry } from '../model/change.js';
import { fieldsDigest } from '../model/differences.js';
import type { ActivityKind, OperationId } from '../model/journal-entry.js';
import type { Permissions, TodoLocation } from '../model/permissions.js';
import type { SizedField, TodoFields } from '../model/todo-fields.js';
import type { TodoList } from '../model/todo-list.js';
import type { Todo, TodoId } from '../model/todo.js';
import type { TodoAccess } from '../read/todo-access.js';
import type { ChangeWriter } from './change-writer.js';
import { type Changes, neverRefused, type TodoPlace, type WriteFailure } from './changes.js';

type Refusable<Value> = ResultAsync<Value, WriteFailure>;

/** Fields that take no room, so that the quota cannot refuse a change to them. */
export type UnsizedFields = Partial<TodoFields> & Partial<Record<SizedField, never>>;

/**
 * One operation under way, with its locks held. A service decides what to change, and calls a verb. Each verb works
 * out a change with a before and an after, and the `ChangeWriter` does the rest. The verbs check no access.
 */
export class TodoTransaction {
  /** What a retry will need to give the same answer. It must be small JSON. */
  outcome: unknown;
  isUndo: true | undefined;

  constructor(
    private readonly writer: ChangeWriter,
    private readonly access: TodoAccess,
    readonly actor: Permissions,
    readonly id: OperationId,
    readonly now: Instant,
  ) {}

  /** Reads a todo that the actor may change. */
  todoToEdit(id: string): ResultAsync<Todo, NotFound | Forbidden | StoreUnavailable> {
    return this.access
      .getTodo(this.actor, id)
      .andThen((todo) => this.actor.requireWrite(todo).map(() => todo));
  }

  /** Adds new todos of one owner. Parents come before their subtasks. */
  insert(todos: readonly Todo[], kind: ActivityKind | null): Refusable<unknown> {
    return this.writer.write({
      todos: todos.map((after) => ({
        after,
        kind,
        reversal: { by: 'removing', digest: fieldsDigest(after) },
      })),
    });
  }

  /** Writes the next version of a todo, with these fields changed, and gives it. */
  update(todo: Todo, fields: UnsizedFields, note: ChangeNote): ResultAsync<Todo, Conflict | StoreUnavailable>;
  update(todo: Todo, fields: Partial<TodoFields>, note: ChangeNote): Refusable<Todo>;
  update(todo: Todo, fields: Partial<TodoFields>, note: ChangeNote): Refusable<Todo> {
    return this.nextVersion(todo, fields).andThen((after) =>
      this.writer.write({ todos: [{ before: todo, after, ...note }] }).andThen(() => ok(after)),
    );
  }

  /** Makes the same change to several todos at once. */
  updateAll(todos: readonly Todo[], fields: UnsizedFields, note: ChangeNote): Refusable<unknown> {
    return together(todos.map((todo) => this.nextVersion(todo, fields))).andThen((next) =>
      this.writer.write({ todos: todos.map((before, index) => ({ before, after: next[index], ...note })) }),
    );
  }

  /** Removes todos of one owner, among which must be all their subtasks. Those `inTrash` go on counting for the quota. */
  delete(
    todos: readonly Todo[],
    noteOf: (todo: Todo) => ChangeNote,
    { inTrash = false } = {},
  ): Stored<unknown> {
    const changes = todos.map((before) => ({ before, viaTrash: inTrash, ...noteOf(before) }));
    return this.writer
      .write({ todos: changes, quota: inTrash ? 'unchanged' : undefined })
      .mapErr(neverRefused);
  }

  /** Adds todos from the trash as their next versions, and gives those. Parents come before their subtasks. */
  restore(todos: readonly Todo[], noteOf: (restored: Todo) => ChangeNote = () => ({})): Refusable<Todo[]> {
    return together(todos.map((todo) => this.nextVersion(todo, {}))).andThen((next) =>
      this.writer
        .write({
          todos: next.map((after) => ({ after, viaTrash: true, ...noteOf(after) })),
          quota: 'unchanged',
        })
        .andThen(() => ok(next)),
    );
  }

  /** Hands todos to another owner, with their ids. They must have no subtasks: `TodoMover` sees to that. */
  transfer(
    todos: readonly Todo[],
    ownerId: UserId,
    fieldsOf: (todo: Todo) => Partial<TodoFields>,
    quota?: Changes['quota'],
  ): Refusable<unknown> {
    return together(todos.map((todo) => this.nextVersion({ ...todo, ownerId }, fieldsOf(todo)))).andThen(
      (next) =>
        this.writer.write({ todos: todos.map((before, index) => ({ before, after: next[index] })), quota }),
    );
  }

  /** Cuts or ties a link in the middle of a transfer. The todo keeps its version, as the transfer gives it a new one. */
  setParent(todo: Todo, parentId: TodoId | null): Stored<unknown> {
    return this.writer.write({ parents: [{ todo, parentId }] }).mapErr(neverRefused);
  }

  /** Moves a neighbour to make room. It keeps its order, so its version stays and subscribers are not told. */
  shift(todo: TodoPlace, position: number): Stored<unknown> {
    const { ownerId, listId, id: todoId, position: from } = todo;
    const entry = { ownerId, listId, todoId, reversal: { by: 'shifting', from, to: position } } as const;
    return this.writer.write({ positions: [{ todo, position }], entries: [entry] }).mapErr(neverRefused);
  }

  insertList(list: TodoList, kind: ActivityKind | null): ResultAsync<unknown, Conflict | StoreUnavailable> {
    return this.writer
      .write({ lists: [{ after: list, kind }] })
      .mapErr((error) => (error.kind === 'Conflict' ? error : neverRefused(error)));
  }

  /** Renames a list, or hands it to another owner. Its todos do not go to that owner with it. */
  updateList(before: TodoList, after: TodoList, kind: ActivityKind | null): Stored<unknown> {
    return this.writer.write({ lists: [{ before, after, kind }] }).mapErr(neverRefused);
  }

  /** Deletes a list that has been emptied. */
  deleteList(list: TodoList, kind: ActivityKind | null): Stored<unknown> {
    return this.writer.write({ lists: [{ before: list, kind }] }).mapErr(neverRefused);
  }

  /** Adds entries to the history that stand for no single change, such as the one that shows an import. */
  record(entries: readonly HistoryEntry[]): Stored<unknown> {
    return this.writer.history.record(entries);
  }

  /** Keeps JSON for a feature's `OnUndo` method of this name, which an undo calls at this point of its way back. */
  keepForUndo(name: string, before: unknown): Stored<unknown> {
    return this.record([{ reversal: { by: 'noting', hook: name, before } }]);
  }

  /** Shows `watcher` each further write of this operation. It takes the place of any earlier watcher. */
  watch(watcher: (changes: Changes) => void): void {
    this.writer.watcher = watcher;
  }

  /** Tells those who can see a place that their lists have changed, or to read its todos again, after the commit. */
  announce(what: 'lists' | 'reset', location: TodoLocation): void {
    this.writer.announcements[what === 'lists' ? 'listChanged' : 'reset'](location);
  }

  /** An assignee who may not write where the todo is now loses their turn. */
  private nextVersion(todo: Todo, fields: Partial<TodoFields>): Stored<Todo> {
    const next = { ...todo, ...fields, version: todo.version + 1, updatedAt: this.now };
    const { assignment } = next;
    if (!assignment) return okAsync(next);
    return this.access
      .writersOf(this.actor, next)
      .map((writers) => (writers ? { ...next, assignment: among(assignment, writers) } : next));
  }
}
