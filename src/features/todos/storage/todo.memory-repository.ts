import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/core/actor.js';
import type { Instant } from '../../../platform/core/clock.js';
import type { Slice } from '../../../platform/core/paging.js';
import type { Stored } from '../../../platform/core/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { TodoListId } from '../lists/todo-list.js';
import { searchText, tagKey } from '../matching.js';
import {
  byPosition,
  dueKey,
  dueKind,
  inOrder,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from '../queries/todo-query.js';
import { isInSet, type TodoSet } from '../queries/todo-weight.js';
import type { Todo, TodoId } from '../todo.js';
import type { OpenCount, TodoRepository } from '../todo.repository.js';

function meets(todo: Todo, criteria: TodoCriteria): boolean {
  const is = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted === undefined || wanted === actual;
  const isDue = ({ kind, keys }: NonNullable<TodoCriteria['due']>[number]): boolean =>
    dueKind(todo) === kind && dueKey(todo) >= keys[0] && dueKey(todo) <= keys[1];
  return (
    is(criteria.completed, todo.completedAt !== null) &&
    is(criteria.listId, todo.listId) &&
    is(criteria.priority, todo.priority) &&
    is(criteria.topLevel, todo.parentId === null) &&
    (criteria.tagKey === undefined || todo.tags.map(tagKey).includes(criteria.tagKey)) &&
    (criteria.words?.every((word) => searchText(todo).includes(word)) ?? true) &&
    (criteria.due?.some(isDue) ?? true)
  );
}

@Injectable()
export class MemoryTodoRepository implements TodoRepository {
  readonly keepsFacets = true;
  private readonly todos: MemoryTable<Todo>;

  constructor(private readonly store: MemoryStore) {
    this.todos = store.ownedTable();
  }

  find(owner: UserId, id: TodoId): Stored<Todo | undefined> {
    return this.store.read(() => this.todos.getOwned(owner, id));
  }

  findMany(owner: UserId, ids: readonly TodoId[]): Stored<Todo[]> {
    return this.store.read(() => this.todos.getMany(ids).filter(({ ownerId }) => ownerId === owner));
  }

  findBySources(owner: UserId, sources: readonly string[]): Stored<Todo[]> {
    return this.store.read(() => this.having(owner, { sources }));
  }

  childrenOf(owner: UserId, parents: readonly TodoId[]): Stored<Todo[]> {
    return this.store.read(() => this.having(owner, { parents }).sort(byPosition));
  }

  list(owner: UserId, criteria: TodoCriteria, order: TodoOrder, slice: Slice<TodoKey>): Stored<Todo[]> {
    return this.store.read(() => inOrder(this.matching(owner, criteria), order, slice));
  }

  count(owner: UserId, criteria: TodoCriteria): Stored<number> {
    return this.store.read(() => this.matching(owner, criteria).length);
  }

  countOpen(owner: UserId, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    return this.store.read(() =>
      [...new Set(lists)].map((listId) => ({
        listId,
        count: this.matching(owner, { listId, completed: false }).length,
      })),
    );
  }

  lastPosition(owner: UserId): Stored<number> {
    return this.store.read(() => {
      const positions = this.todos.ownedBy(owner).map(({ position }) => position);
      return positions.reduce((last, position) => Math.max(last, position), positions[0] ?? 0);
    });
  }

  takenIds(ids: readonly TodoId[]): Stored<TodoId[]> {
    return this.store.read(() => this.todos.getMany(ids).map(({ id }) => id));
  }

  insert(todos: readonly Todo[]): Stored<number> {
    return this.store.write(() => todos.filter((todo) => this.todos.insert(todo)).length);
  }

  update(todo: Todo, expectedVersion: number): Stored<boolean> {
    return this.store.write(
      () => this.todos.get(todo.id)?.version === expectedVersion && this.todos.replace(todo),
    );
  }

  setPosition(owner: UserId, id: TodoId, position: number): Stored<unknown> {
    return this.store.write(() => {
      const todo = this.todos.getOwned(owner, id);
      if (todo) this.todos.put({ ...todo, position });
    });
  }

  clearList(owner: UserId, listId: TodoListId, now: Instant): Stored<unknown> {
    return this.store.write(() => {
      for (const todo of this.matching(owner, { listId })) {
        this.todos.put({ ...todo, listId: null, version: todo.version + 1, updatedAt: now });
      }
    });
  }

  remove(owner: UserId, id: TodoId): Stored<unknown> {
    return this.store.write(() => {
      const todo = this.todos.getOwned(owner, id);
      for (let level = todo ? [todo] : []; this.todos.removeAll(level) > 0;) {
        level = this.having(owner, { parents: level.map((parent) => parent.id) });
      }
    });
  }

  private matching(owner: UserId, criteria: TodoCriteria): Todo[] {
    return this.todos.ownedBy(owner).filter((todo) => meets(todo, criteria));
  }

  private having(owner: UserId, set: TodoSet): Todo[] {
    return this.todos.ownedBy(owner).filter(isInSet(set));
  }
}
