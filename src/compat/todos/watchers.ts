// The registries of todos. Each adds a handler to the hook that has replaced it.

import { okAsync } from 'neverthrow';
import { OnInvitation } from '../../features/sharing/sharing-hooks.js';
import type { Change } from '../../features/todos/model/change.js';
import type { TodoList } from '../../features/todos/model/todo-list.js';
import type { Todo } from '../../features/todos/model/todo.js';
import { type Grants, ProvidesGrants } from '../../features/todos/ports/grants.js';
import { TodoAccess } from '../../features/todos/read/todo-access.js';
import { TodoListService } from '../../features/todos/services/todo-list.service.js';
import { OnTodoChange } from '../../features/todos/write/todo-hooks.js';
import type { TodoTransaction } from '../../features/todos/write/todo-transaction.js';
import { TodoTransactions } from '../../features/todos/write/todo-transactions.js';
import { BeforeListDeleted } from '../../features/todos/write/undo-hooks.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import { addHandler, addMembers } from '../add-members.js';

export interface TodoWatcher {
  concerns(step: Change<Todo>): boolean;
  follow(steps: readonly Change<Todo>[], by: UserId): Stored<unknown>;
  invited?(user: UserId, list: TodoList, by: UserId): Stored<unknown>;
}

export type TodoStep = Change<Todo>;

declare module '../../features/todos/write/todo-transactions.js' {
  interface TodoTransactions {
    /** @deprecated Mark a method with `OnTodoChange` from `strata-server/kit`. */
    watch(watcher: TodoWatcher): void;
  }
}

addMembers(
  class extends TodoTransactions {
    override watch(watcher: TodoWatcher): void {
      const when = (change: Change<Todo>): boolean => watcher.concerns(change);
      addHandler(this['hooks'], OnTodoChange, { when }, (changes, by) => watcher.follow(changes, by));
      addHandler(
        this['hooks'],
        OnInvitation,
        undefined,
        (user, list, by) => watcher.invited?.(user, list, by) ?? okAsync(),
      );
    }
  },
);

declare module '../../features/todos/read/todo-access.js' {
  interface TodoAccess {
    /** @deprecated Use `SharingModule`, with a `MEMBERSHIP_REPOSITORY` of your own. */
    register(grants: Grants): void;
  }
}

addMembers(
  class extends TodoAccess {
    override register(grants: Grants): void {
      addHandler(this['hooks'], ProvidesGrants, undefined, () => grants);
    }
  },
);

declare module '../../features/todos/services/todo-list.service.js' {
  interface TodoListService {
    /** @deprecated Mark a method with `BeforeListDeleted` from `strata-server/kit`. */
    beforeRemoval(farewell: (transaction: TodoTransaction, list: TodoList) => Stored<unknown>): void;
  }
}

addMembers(
  class extends TodoListService {
    override beforeRemoval(
      farewell: (transaction: TodoTransaction, list: TodoList) => Stored<unknown>,
    ): void {
      addHandler(this['hooks'], BeforeListDeleted, undefined, farewell);
    }
  },
);
