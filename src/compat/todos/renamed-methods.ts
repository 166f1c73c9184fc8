// The methods of todos and sharing that have another name now, or that have moved to another class.

import type { FactoryProvider } from '@nestjs/common';
import { okAsync, type Result, type ResultAsync } from 'neverthrow';
import { ListMembers } from '../../features/sharing/list-members.js';
import { type ListLocation, Permissions, type TodoLocation } from '../../features/todos/model/permissions.js';
import type { TodoList } from '../../features/todos/model/todo-list.js';
import { storedBytes } from '../../features/todos/model/todo-size.js';
import type { TodoSelection, TodoSet, TodoSummary } from '../../features/todos/model/todo-summary.js';
import type { Placement, Todo } from '../../features/todos/model/todo.js';
import { TodoAccess } from '../../features/todos/read/todo-access.js';
import { VisibleTodos } from '../../features/todos/read/visible-todos.js';
import { neverRefused } from '../../features/todos/write/changes.js';
import { type Handover, type Subtree, TodoMover } from '../../features/todos/write/todo-mover.js';
import { TodoPlacer } from '../../features/todos/write/todo-placer.js';
import type { TodoTransaction } from '../../features/todos/write/todo-transaction.js';
import { TodoTransactions } from '../../features/todos/write/todo-transactions.js';
import { token } from '../../layer/index.js';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import type { Weight } from '../../platform/paging/read-allowance.js';
import type { Conflict, Forbidden, NotFound, StoreUnavailable } from '../../platform/results/errors.js';
import { type Stored, together } from '../../platform/results/results.js';
import { addMembers } from '../add-members.js';
import { requireKept } from './store-adapter.js';

declare module '../../features/todos/model/permissions.js' {
  interface Permissions {
    /** @deprecated Use `canRead`. */
    sees(home: TodoLocation): boolean;
    /** @deprecated Use `canWrite`. */
    writes(home: TodoLocation): boolean;
    /** @deprecated Use `requireWrite`. */
    toWrite(home: TodoLocation): Result<void, Forbidden>;
    /** @deprecated Use `requireOwner`. */
    toOwn(list: TodoList): Result<void, Forbidden>;
  }
}

declare module '../../features/todos/read/todo-access.js' {
  interface TodoAccess {
    /** @deprecated Use `permissionsOf`. */
    reachOf(actor: Actor): Stored<Permissions>;
    /** @deprecated Use `permissionsFor`. */
    reachFrom(actor: Actor, records: readonly { readonly ownerId: UserId }[]): Stored<Permissions>;
  }
}

declare module '../../features/todos/read/visible-todos.js' {
  interface VisibleTodos {
    /** @deprecated Use `TodoQueryService`. */
    skim(selection: TodoSelection, limit: number): Stored<TodoSummary[]>;
    /** @deprecated Use `TodoQueryService`. */
    weigh(set: TodoSet, limit: number): Stored<Weight>;
  }
}

declare module '../../features/todos/write/todo-placer.js' {
  interface TodoPlacer {
    /** @deprecated Use `place`. */
    file(...values: Parameters<TodoPlacer['place']>): ReturnType<TodoPlacer['place']>;
  }
}

declare module '../../features/todos/write/todo-mover.js' {
  interface TodoMover {
    /** @deprecated Use `subtreeOf`. */
    partyOf(transaction: TodoTransaction, todo: Todo, withSubtasks?: boolean): Stored<Subtree>;
    /** @deprecated Use `transfer`, which also moves the bytes from one quota to the other. */
    handOver(
      transaction: TodoTransaction,
      handover: Handover,
    ): ResultAsync<number, Conflict | StoreUnavailable>;
  }
}

declare module '../../features/todos/write/todo-transactions.js' {
  interface TodoTransactions {
    /** @deprecated Use `TodoTransaction.todoToEdit`. */
    getToChange(
      transaction: TodoTransaction,
      id: string,
    ): ResultAsync<Todo, NotFound | Forbidden | StoreUnavailable>;
    /** @deprecated A write now fails by itself if the store drops a field. */
    checkKept(todo: Todo, field: 'assignment' | 'facets'): ResultAsync<void, Conflict | StoreUnavailable>;
  }
}

declare module '../../features/sharing/list-members.js' {
  interface ListMembers {
    /** @deprecated Use `TodoQueryService`. */
    spotsIn(transaction: TodoTransaction, list: ListLocation, enough?: number): Stored<Placement[]>;
  }
}

type Methods = Record<string, (...values: unknown[]) => unknown>;

/** For each class, the new name of each method by its released one. */
const RENAMED: [{ readonly prototype: object }, Record<string, string>][] = [
  [Permissions, { sees: 'canRead', writes: 'canWrite', toWrite: 'requireWrite', toOwn: 'requireOwner' }],
  [TodoAccess, { reachOf: 'permissionsOf', reachFrom: 'permissionsFor' }],
  [VisibleTodos, { skim: 'listSummaries', weigh: 'estimateSize' }],
  [TodoPlacer, { file: 'place' }],
  [TodoMover, { partyOf: 'subtreeOf' }],
];

for (const [{ prototype }, names] of RENAMED)
  for (const [old, current] of Object.entries(names))
    Object.defineProperty(
      prototype,
      old,
      Object.getOwnPropertyDescriptor(prototype, current) as PropertyDescriptor,
    );

addMembers(
  class extends TodoMover {
    /** Its callers move the bytes that it gives from one quota to the other, so it leaves the quotas alone. */
    override handOver(
      transaction: TodoTransaction,
      handover: Handover,
    ): ResultAsync<number, Conflict | StoreUnavailable> {
      let bytes = 0;
      const ids = handover.spots.map(({ id }) => id);
      return this['tree']
        .each(handover.from, ids, (todo) => okAsync((bytes += storedBytes(todo))))
        .andThen(() => this.transfer(transaction, handover, 'unchanged'))
        .mapErr((error) => (error.kind === 'Conflict' ? error : neverRefused(error)))
        .map(() => bytes);
    }
  },
);

addMembers(
  class extends TodoTransactions {
    override getToChange(
      transaction: TodoTransaction,
      id: string,
    ): ResultAsync<Todo, NotFound | Forbidden | StoreUnavailable> {
      return transaction.todoToEdit(id);
    }

    override checkKept(
      todo: Todo,
      field: 'assignment' | 'facets',
    ): ResultAsync<void, Conflict | StoreUnavailable> {
      return requireKept(this['store'].todos, todo, todo[field] ? [field] : []);
    }
  },
);

addMembers(
  class extends ListMembers {
    override spotsIn(_: TodoTransaction, list: ListLocation, enough?: number): Stored<Placement[]> {
      return this.placementsIn(list, enough);
    }
  },
);

/** Where a host has overridden a provider's method under its released name, it has Strata call that method. */
function followOverrides(access: TodoAccess, placer: TodoPlacer, mover: TodoMover): true {
  const providers = new Map<object, object>([
    [TodoAccess, access],
    [TodoPlacer, placer],
    [TodoMover, mover],
  ]);
  for (const [type, names] of RENAMED) {
    const provider = (providers.get(type) ?? {}) as Methods;
    for (const [old, current] of Object.entries(names)) {
      const method = provider[old];
      if (method && method !== (type.prototype as Methods)[old]) provider[current] = method.bind(provider);
    }
  }
  if ('locked' in (access as object) && access.locked !== TodoAccess.prototype.locked) {
    // A released `locked` knows nothing of the reads that go with it.
    const locked = access.locked.bind(access);
    access.locked = (actor, work, others, read) =>
      locked(
        actor,
        (permissions) => together(read?.() ?? []).andThen((values) => work(permissions, values as never)),
        others,
      );
  }
  return true;
}

export const FOLLOW_OVERRIDES: FactoryProvider = {
  provide: token('FollowOverrides'),
  inject: [TodoAccess, TodoPlacer, TodoMover],
  useFactory: followOverrides,
};
