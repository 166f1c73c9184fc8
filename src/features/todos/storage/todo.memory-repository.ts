import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Weight } from '../../../platform/paging/read-allowance.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { searchText, tagKey } from '../model/matching.js';
import { type TagUse, tagUsesOf } from '../model/tag-counts.js';
import type { OpenCount, TodoListId } from '../model/todo-list.js';
import {
  byPosition,
  completionKey,
  dueKey,
  dueKind,
  inOrder,
  keyOf,
  type QueryCriteria,
  type QueryOrder,
  type TodoCriteria,
  type TodoKey,
} from '../model/todo-query.js';
import { isInSet, type TodoSelection, type TodoSet, weightOf } from '../model/todo-summary.js';
import type { Todo, TodoId } from '../model/todo.js';
import { readWhole, type TodoReads, type Within } from '../ports/todo-reads.js';
import type { TodoWrites } from '../ports/todo-store.js';
import type { TodoRepository } from '../ports/todo.repository.js';

function hasWords(text: string, words: readonly string[]): boolean {
  return words.every((word) => text.includes(word));
}

function meets(todo: Todo, criteria: QueryCriteria): boolean {
  const is = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted === undefined || wanted === actual;
  const isDue = ({ kind, keys }: NonNullable<TodoCriteria['due']>[number]): boolean =>
    dueKind(todo) === kind && dueKey(todo) >= keys[0] && dueKey(todo) <= keys[1];
  return (
    is(criteria.completed, todo.completedAt !== null) &&
    is(criteria.listId, todo.listId) &&
    is(criteria.priority, todo.priority) &&
    is(criteria.inList, todo.listId !== null) &&
    is(criteria.assigneeId, todo.assignment?.assigneeId) &&
    (criteria.tagKey === undefined || todo.tags.map(tagKey).includes(criteria.tagKey)) &&
    (criteria.words === undefined || hasWords(searchText(todo), criteria.words)) &&
    (criteria.due?.some(isDue) ?? true)
  );
}

@Injectable()
export class MemoryTodoRepository implements TodoRepository, TodoReads, TodoWrites {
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

  list(within: Within, criteria: QueryCriteria, order: QueryOrder, slice: Slice<TodoKey>): Stored<Todo[]> {
    const sorted = (): Todo[] =>
      inOrder(this.matching(within, criteria), order, { ...slice, limit: Infinity });
    const key = (todo: Todo): TodoKey => (order === 'COMPLETED' ? completionKey(todo) : keyOf(todo, order));
    return this.store.read(() => this.todos.page([within, criteria, order], slice, key, sorted));
  }

  /** Nothing is saved by leaving text out here, so the summaries are whole todos. */
  listSummaries(within: Within, selection: TodoSelection, limit: number): Stored<Todo[]> {
    if ('order' in selection)
      return this.list(within, selection.criteria, selection.order, { after: selection.after, limit });
    if (typeof within === 'string') return readWhole(this, within, selection);
    return this.store.read(() => this.having(within, selection));
  }

  estimateSize(within: Within, set: TodoSet): Stored<Weight> {
    return this.store.read(() => weightOf(this.having(within, set)));
  }

  count(within: Within, criteria: QueryCriteria): Stored<number> {
    return this.store.read(() => this.matching(within, criteria).length);
  }

  countOpen(within: Within, lists: readonly TodoListId[]): Stored<OpenCount[]> {
    return this.store.read(() =>
      [...new Set(lists)].map((listId) => ({
        listId,
        count: this.matching(within, { listId, completed: false }).length,
      })),
    );
  }

  tagUses(within: Within, limit: number): Stored<TagUse[]> {
    return this.store.read(() => tagUsesOf(this.everyTodo(within)).slice(0, limit));
  }

  childIds(owner: UserId, parents: readonly TodoId[]): Stored<TodoId[]> {
    return this.store.read(() => this.having(owner, { parents }).map(({ id }) => id));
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

  removeMany(owner: UserId, ids: readonly TodoId[]): Stored<unknown> {
    return this.store.write(() =>
      this.todos.removeAll(this.todos.getMany(ids).filter(({ ownerId }) => ownerId === owner)),
    );
  }

  private everyTodo(within: Within): Todo[] {
    if (typeof within === 'string') return this.todos.ownedBy(within);
    return within.flatMap(({ ownerId, listId }) =>
      this.todos.ownedBy(ownerId).filter((todo) => todo.listId === listId),
    );
  }

  private matching(within: Within, criteria: QueryCriteria): Todo[] {
    const todos = this.everyTodo(within);
    const matches = todos.filter((todo) => meets(todo, criteria));
    if (criteria.topLevel === undefined) return matches;
    const visible = new Set<unknown>(todos.map(({ id }) => id));
    return matches.filter(({ parentId }) => visible.has(parentId) !== criteria.topLevel);
  }

  private having(within: Within, set: TodoSet): Todo[] {
    return this.everyTodo(within).filter(isInSet(set));
  }
}
