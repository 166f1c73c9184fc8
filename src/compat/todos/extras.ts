// The optional members of the released repository interfaces.

import type { ListLocation } from '../../features/todos/model/permissions.js';
import type { TagUse } from '../../features/todos/model/tag-counts.js';
import type { OpenCount, TodoList } from '../../features/todos/model/todo-list.js';
import type { QueryCriteria } from '../../features/todos/model/todo-query.js';
import type { TodoSelection, TodoSet, TodoSummary } from '../../features/todos/model/todo-summary.js';
import type { TodoId } from '../../features/todos/model/todo.js';
import { MemoryTodoRepository } from '../../features/todos/storage/todo.memory-repository.js';
import { SqlTodoRepository } from '../../features/todos/storage/todo.sql-repository.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Weight } from '../../platform/paging/read-allowance.js';
import type { Stored } from '../../platform/results/results.js';

/** The same reads as of one owner's todos, over lists of several. */
export interface SharedReads {
  skim(lists: readonly ListLocation[], selection: TodoSelection, limit: number): Stored<TodoSummary[]>;
  weigh(lists: readonly ListLocation[], set: TodoSet, limit: number): Stored<Weight>;
  count(lists: readonly ListLocation[], criteria: QueryCriteria): Stored<number>;
  countOpen(lists: readonly ListLocation[]): Stored<OpenCount[]>;
  tagUses(lists: readonly ListLocation[], limit: number): Stored<TagUse[]>;
}

/** Quick ways to what the required methods can give only by reading all of a user's todos. `TodoReads` describes each. */
export interface TodoExtras {
  readonly shared: SharedReads;
  skim(owner: UserId, selection: TodoSelection, limit: number): Stored<TodoSummary[]>;
  weigh(owner: UserId, set: TodoSet, limit: number): Stored<Weight>;
  count(owner: UserId, criteria: QueryCriteria): Stored<number>;
  tagUses(owner: UserId, limit: number): Stored<TagUse[]>;
  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]>;
  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown>;
}

declare module '../../features/todos/ports/todo.repository.js' {
  interface TodoRepository {
    readonly extras?: TodoExtras;
    /** Says that it stores a todo's optional `facets`. Without that, alarms in files and from task apps stay text. */
    readonly keepsFacets?: boolean;
  }
}

declare module '../../features/todos/ports/todo-list.repository.js' {
  interface TodoListRepository {
    /** Finds lists of several owners at once. Without it, `findMany` is asked for each. */
    findAcross?(lists: readonly ListLocation[]): Stored<TodoList[]>;
  }
}

declare module '../../features/todos/storage/todo.memory-repository.js' {
  interface MemoryTodoRepository {
    readonly keepsFacets: true;
  }
}

// A host's repository may wrap one of Strata's, and pass these on.
for (const { prototype } of [MemoryTodoRepository, SqlTodoRepository])
  Object.defineProperty(prototype, 'keepsFacets', { value: true, writable: true, configurable: true });

Object.defineProperty(SqlTodoRepository.prototype, 'extras', {
  configurable: true,
  get(this: SqlTodoRepository): TodoExtras {
    const reads = {
      skim: this.listSummaries.bind(this),
      weigh: this.estimateSize.bind(this),
      count: this.count.bind(this),
      tagUses: this.tagUses.bind(this),
    };
    return {
      ...reads,
      shared: {
        ...reads,
        countOpen: (lists) =>
          this.countOpen(
            lists,
            lists.map(({ listId }) => listId),
          ),
      },
      childIds: this.childIds.bind(this),
      removeMany: this.removeMany.bind(this),
    };
  },
});
