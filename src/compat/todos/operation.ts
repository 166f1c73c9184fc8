// A `TodoTransaction` was released as `Operation`, whose callers recorded, announced and charged their writes themselves.

import { okAsync, type ResultAsync } from 'neverthrow';
import { OnInvitation } from '../../features/sharing/sharing-hooks.js';
import {
  type Change,
  type ChangeNote,
  entriesOfListChange,
  entriesOfTodoChange,
  entryFor,
  type HistoryEntry,
  WITH_PARENT,
} from '../../features/todos/model/change.js';
import type { ActivityKind } from '../../features/todos/model/journal-entry.js';
import { locationOf, type TodoLocation } from '../../features/todos/model/permissions.js';
import type { TodoList } from '../../features/todos/model/todo-list.js';
import type { Todo, TodoId } from '../../features/todos/model/todo.js';
import { Announcements } from '../../features/todos/write/announcements.js';
import { neverRefused, type WriteFailure } from '../../features/todos/write/changes.js';
import { TodoTransaction } from '../../features/todos/write/todo-transaction.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Conflict, LimitExceeded, StoreUnavailable } from '../../platform/results/errors.js';
import type { Stored } from '../../platform/results/results.js';
import { addMembers } from '../add-members.js';

type Note = ChangeNote & { readonly kind: ActivityKind | null };

declare module '../../features/todos/write/todo-transaction.js' {
  interface TodoTransaction {
    /** @deprecated Use `announce`. */
    readonly announcements: Announcements;
    /** @deprecated Use `update`. */
    save(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, Conflict | StoreUnavailable>;
    /** @deprecated Use `update`. */
    rewrite(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, WriteFailure>;
    /** @deprecated Use `update`. */
    relink(subtask: Todo, parentId: TodoId | null): ResultAsync<Todo, Conflict | StoreUnavailable>;
    /** @deprecated Each verb does this itself. */
    assignable(todo: Todo): Stored<Todo>;
    /** @deprecated Use `insertList`. */
    listAdded(list: TodoList): Stored<unknown>;
    /** @deprecated Each verb does this itself. */
    charge(owner: UserId, bytes: number): ResultAsync<unknown, LimitExceeded | StoreUnavailable>;
    /** @deprecated Use `insert`. */
    added(todo: Todo, said?: HistoryEntry): HistoryEntry;
    /** @deprecated Use `delete`. */
    removed(todo: Todo, said?: HistoryEntry): HistoryEntry;
    /** @deprecated Use `update`. */
    difference(todo: Todo, changed: Todo, note: Note): HistoryEntry[];
    /** @deprecated Each verb does this itself. */
    passed(step: Change<Todo>): void;
    /** @deprecated Use `SharingService.share`. */
    invited(user: UserId, list: TodoList): Stored<unknown>;
    /** @deprecated `TodoTransactions` does this itself. */
    finish(request: string | undefined): Stored<unknown>;
  }
}

declare module '../../features/todos/write/announcements.js' {
  interface Announcements {
    /** @deprecated Each verb of a `TodoTransaction` does this itself. */
    add(todoId: TodoId, from: TodoLocation | undefined, to: TodoLocation | undefined): void;
    /** @deprecated It was never meant for callers. */
    readonly homes: TodoLocation[];
  }
}

addMembers(
  class extends Announcements {
    override add(id: TodoId, from: TodoLocation | undefined, to: TodoLocation | undefined): void {
      this.addTodo({ before: from && { ...from, id }, after: to && { ...to, id } } as Change<Todo>);
    }

    override get homes(): TodoLocation[] {
      return this.locations;
    }
  },
);

addMembers(
  class extends TodoTransaction {
    override get announcements(): Announcements {
      return this['writer'].announcements;
    }

    /** Its callers charge for any growth themselves. */
    override save(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, Conflict | StoreUnavailable> {
      return this['nextVersion'](todo, changed)
        .andThrough((after) =>
          this['writer'].write({ todos: [{ before: todo, after, ...note }], quota: 'unchanged' }),
        )
        .mapErr((error) => (error.kind === 'Conflict' ? error : neverRefused(error)));
    }

    override rewrite(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, WriteFailure> {
      return this.update(todo, changed, note);
    }

    override relink(subtask: Todo, parentId: TodoId | null): ResultAsync<Todo, Conflict | StoreUnavailable> {
      return this.update(subtask, { parentId }, WITH_PARENT);
    }

    override assignable(todo: Todo): Stored<Todo> {
      return this['nextVersion'](todo, {}).map((next) => ({
        ...next,
        version: todo.version,
        updatedAt: todo.updatedAt,
      }));
    }

    override listAdded(list: TodoList): Stored<unknown> {
      this.announce('lists', locationOf(list));
      return this.record(entriesOfListChange({ after: list }));
    }

    override charge(owner: UserId, bytes: number): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
      return this['writer']['services'].quota.charge(owner, bytes);
    }

    override added(todo: Todo, said?: HistoryEntry): HistoryEntry {
      passOn(this, { after: todo, kind: said?.kind });
      return entryFor(todo, said);
    }

    override removed(todo: Todo, said?: HistoryEntry): HistoryEntry {
      passOn(this, { before: todo, kind: said?.kind });
      return entryFor(todo, said);
    }

    override difference(before: Todo, after: Todo, note: Note): HistoryEntry[] {
      passOn(this, { before, after, kind: note.kind });
      return entriesOfTodoChange({ before, after, ...note });
    }

    override passed(step: Change<Todo>): void {
      passOn(this, step);
    }

    override invited(user: UserId, list: TodoList): Stored<unknown> {
      return this['writer']['services'].hooks.call(OnInvitation, user, list, this.actor.id);
    }

    /** The transaction is closed when its work ends, so there is nothing to do before that. */
    override finish(): Stored<unknown> {
      return okAsync();
    }
  },
);

const unheard = new WeakMap<TodoTransaction, Change<Todo>[]>();

/** Announces a write that the caller has made itself. The hooks hear of it at the caller's next `record`. */
function passOn(transaction: TodoTransaction, change: Change<Todo>): void {
  const writer = transaction['writer'];
  writer.announcements.addTodo(change);
  if (unheard.get(transaction)?.push(change)) return;
  const changes = [change];
  unheard.set(transaction, changes);
  transaction.record = (entries): Stored<unknown> =>
    (writer['runHooks'](changes.splice(0))?.mapErr(neverRefused) ?? okAsync()).andThen(() =>
      writer.history.record(entries),
    );
}
