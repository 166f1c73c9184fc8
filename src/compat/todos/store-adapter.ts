// Completes repositories that were written against a release, so that no other code has to ask what a store can do.

import type { FactoryProvider } from '@nestjs/common';
import { err, errAsync, ok, okAsync, type ResultAsync } from 'neverthrow';
import type { ListLocation } from '../../features/todos/model/permissions.js';
import type { TagUse } from '../../features/todos/model/tag-counts.js';
import { FIELD_NAMES, type FieldName } from '../../features/todos/model/todo-fields.js';
import type { OpenCount, TodoList, TodoListId } from '../../features/todos/model/todo-list.js';
import type { QueryCriteria } from '../../features/todos/model/todo-query.js';
import type { TodoSelection, TodoSet, TodoSummary } from '../../features/todos/model/todo-summary.js';
import type { Todo } from '../../features/todos/model/todo.js';
import { ALARM_SETTINGS, type AlarmSettings } from '../../features/todos/ports/alarm-settings.js';
import {
  TODO_LIST_REPOSITORY,
  type TodoListRepository,
} from '../../features/todos/ports/todo-list.repository.js';
import {
  LIST_READS,
  TODO_READS,
  type TodoReads,
  type Within,
} from '../../features/todos/ports/todo-reads.js';
import { TODO_STORE, type TodoStore, type TodoWrites } from '../../features/todos/ports/todo-store.js';
import { TODO_REPOSITORY, type TodoRepository } from '../../features/todos/ports/todo.repository.js';
import { MemoryTodoListRepository } from '../../features/todos/storage/todo-list.memory-repository.js';
import { SqlTodoListRepository } from '../../features/todos/storage/todo-list.sql-repository.js';
import { MemoryTodoRepository } from '../../features/todos/storage/todo.memory-repository.js';
import { SqlTodoRepository } from '../../features/todos/storage/todo.sql-repository.js';
import type { Weight } from '../../platform/paging/read-allowance.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../platform/results/errors.js';
import { ensure, inTurn, type Stored, together } from '../../platform/results/results.js';
import type { TodoExtras } from './extras.js';
import { extrasOf } from './scanning.js';

import './extras.js';

const NO_CHOSEN_IDS = conflict(
  "This server's store of lists cannot tell whether an id is free. Leave the id out.",
  'id',
);

const NO_POSTPONING = conflict(
  "This server's store of todos cannot postpone one occurrence of a repeat. Skip it, or give the whole series a new date.",
);

/** The fields that were added after the first release. A repository that does not know one drops it without a word. */
const LATER_FIELDS = FIELD_NAMES.slice(FIELD_NAMES.indexOf('assignment'));

/** Reads a todo back, and refuses the write if the store has dropped one of these fields. */
export function requireKept(
  todos: Pick<TodoRepository, 'find'>,
  todo: Todo,
  fields: readonly FieldName[],
): ResultAsync<void, Conflict | StoreUnavailable> {
  if (fields.length === 0) return okAsync();
  return todos.find(todo.ownerId, todo.id).andThen((stored) => {
    const lost = fields.find((field) => stored?.[field] == null);
    const what = lost === 'facets' ? Object.keys(todo.facets ?? {}).join(' or ') : `${String(lost)}s`;
    return ensure(!lost, conflict(`This server's store of todos does not keep ${what}.`));
  });
}

class CompletedTodos implements TodoReads, TodoWrites {
  constructor(private readonly todos: TodoRepository) {}

  find: TodoReads['find'] = (...values) => this.todos.find(...values);
  findMany: TodoReads['findMany'] = (...values) => this.todos.findMany(...values);
  findBySources: TodoReads['findBySources'] = (...values) => this.todos.findBySources(...values);
  childrenOf: TodoReads['childrenOf'] = (...values) => this.todos.childrenOf(...values);
  list: TodoReads['list'] = (...values) => this.todos.list(...values);
  lastPosition: TodoReads['lastPosition'] = (...values) => this.todos.lastPosition(...values);
  takenIds: TodoReads['takenIds'] = (...values) => this.todos.takenIds(...values);
  setPosition: TodoWrites['setPosition'] = (...values) => this.todos.setPosition(...values);
  clearList: TodoWrites['clearList'] = (...values) => this.todos.clearList(...values);
  remove: TodoWrites['remove'] = (...values) => this.todos.remove(...values);
  childIds: TodoReads['childIds'] = (...values) => this.extras.childIds(...values);
  removeMany: TodoWrites['removeMany'] = (...values) => this.extras.removeMany(...values);

  listSummaries(within: Within, selection: TodoSelection, limit: number): Stored<TodoSummary[]> {
    return typeof within === 'string'
      ? this.extras.skim(within, selection, limit)
      : this.extras.shared.skim(within, selection, limit);
  }

  estimateSize(within: Within, set: TodoSet, limit: number): Stored<Weight> {
    return typeof within === 'string'
      ? this.extras.weigh(within, set, limit)
      : this.extras.shared.weigh(within, set, limit);
  }

  count(within: Within, criteria: QueryCriteria): Stored<number> {
    return typeof within === 'string'
      ? this.extras.count(within, criteria)
      : this.extras.shared.count(within, criteria);
  }

  countOpen(within: Within, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    if (typeof within === 'string') return this.todos.countOpen(within, lists);
    return this.extras.shared.countOpen(within.filter(({ listId }) => lists.includes(listId)));
  }

  tagUses(within: Within, limit: number): Stored<TagUse[]> {
    return typeof within === 'string'
      ? this.extras.tagUses(within, limit)
      : this.extras.shared.tagUses(within, limit);
  }

  insert(todos: readonly Todo[]): ResultAsync<number, Conflict | StoreUnavailable> {
    return this.todos
      .insert(todos)
      .andThrough((count) => inTurn(count === todos.length ? todos : [], (todo) => this.verify(todo)));
  }

  update(todo: Todo, version: number, before: Todo): ResultAsync<boolean, Conflict | StoreUnavailable> {
    return this.todos.update(todo, version, before).andThrough((isSaved) =>
      // The host's store may be outside the unit of work, which then would not take the write back.
      isSaved
        ? this.verify(todo, before).orElse((error) =>
            this.todos.update(before, todo.version).andThen(() => err(error)),
          )
        : ok(),
    );
  }

  private get extras(): TodoExtras {
    return extrasOf(this.todos);
  }

  private verify(todo: Todo, before?: Todo): ResultAsync<void, Conflict | StoreUnavailable> {
    const isInDoubt = (field: FieldName): boolean =>
      todo[field] != null &&
      before?.[field] == null &&
      !(field === 'facets' && this.todos.keepsFacets === true);
    return requireKept(this.todos, todo, LATER_FIELDS.filter(isInDoubt)).andThen(() =>
      this.verifyOccurrence(todo, before),
    );
  }

  private verifyOccurrence(
    { ownerId, id, recurrence }: Todo,
    before?: Todo,
  ): ResultAsync<void, Conflict | StoreUnavailable> {
    if (!recurrence?.occurrence || before?.recurrence?.occurrence) return okAsync();
    return this.todos
      .find(ownerId, id)
      .andThen((stored) => ensure(stored?.recurrence?.occurrence === recurrence.occurrence, NO_POSTPONING));
  }
}

/** Finds lists whoever owns them. It checks no access. */
export function findLists(
  repository: TodoListRepository,
  lists: readonly ListLocation[],
): Stored<TodoList[]> {
  if (lists.length === 0) return okAsync([]);
  return (
    repository.findAcross?.(lists) ??
    together(lists.map(({ ownerId, listId }) => repository.findMany(ownerId, [listId]))).map((found) =>
      found.flat(),
    )
  );
}

function completeLists(lists: TodoListRepository): TodoStore['lists'] {
  if (isInstance(lists, MemoryTodoListRepository) || isInstance(lists, SqlTodoListRepository)) return lists;
  return {
    findMany: (...values) => lists.findMany(...values),
    all: (owner) => lists.all(owner),
    // What a released repository gives here has no meaning, where Strata's own give false for an id that is taken.
    insert: (list) => lists.insert(list).map(() => true),
    update: (list) => lists.update(list),
    remove: (...values) => lists.remove(...values),
    findAcross: (locations) => findLists(lists, locations),
    isTaken: () => errAsync(NO_CHOSEN_IDS),
  };
}

export function completeTodos(todos: TodoRepository): TodoStore['todos'] {
  return isInstance(todos, MemoryTodoRepository) || isInstance(todos, SqlTodoRepository)
    ? todos
    : new CompletedTodos(todos);
}

/** A subclass doesn't count, as it was written against the released methods, and may have overridden any of them. */
function isInstance<Class>(value: unknown, type: new (store: never) => Class): value is Class {
  return value != null && Object.getPrototypeOf(value) === type.prototype;
}

/** They make the store of whatever `TODO_REPOSITORY` and `TODO_LIST_REPOSITORY` are. Strata's own pass through as they are. */
export const TODO_STORE_PROVIDERS: FactoryProvider[] = [
  {
    provide: TODO_STORE,
    inject: [TODO_REPOSITORY, TODO_LIST_REPOSITORY],
    useFactory: (todos: TodoRepository, lists: TodoListRepository): TodoStore => ({
      todos: completeTodos(todos),
      lists: completeLists(lists),
    }),
  },
  { provide: TODO_READS, inject: [TODO_REPOSITORY], useFactory: completeTodos },
  { provide: LIST_READS, inject: [TODO_LIST_REPOSITORY], useFactory: completeLists },
  {
    provide: ALARM_SETTINGS,
    inject: [TODO_REPOSITORY],
    useFactory: (todos: TodoRepository | undefined): AlarmSettings => ({
      get areReminders(): boolean {
        return todos?.keepsFacets === true;
      },
    }),
  },
];
