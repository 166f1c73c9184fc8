import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { Scope } from '../model/permissions.js';
import type { Range } from '../model/todo-query.js';
import type { Todo, TodoId } from '../model/todo.js';
import { deletionKey, type Deletion, type DeletionId, type DeletionKey } from '../model/deletion.js';
import type { TrashRepository } from '../ports/trash.repository.js';

@Injectable()
export class MemoryTrashRepository implements TrashRepository {
  private readonly deletions: MemoryTable<Deletion>;
  private readonly todos: MemoryTable<{ id: DeletionId; rank: number; todo: Todo }>;

  constructor(private readonly store: MemoryStore) {
    this.deletions = store.ownedTable();
    this.todos = store.table({
      keyOf: ({ id, rank }) => `${id} ${rank}`,
      ownerOf: ({ todo }) => todo.ownerId,
    });
  }

  find(owner: UserId, id: DeletionId): Stored<Deletion | undefined> {
    return this.store.read(() => this.deletions.getOwned(owner, id));
  }

  findByTodo(owner: UserId, todoId: TodoId): Stored<Deletion | undefined> {
    return this.list({ ownerId: owner }, -Infinity, { limit: Infinity }).map((all) =>
      all.find((deletion) => deletion.todoId === todoId),
    );
  }

  holding(todoId: TodoId): Stored<Deletion[]> {
    return this.store.read(() =>
      this.todos.all().flatMap(({ id, rank, todo }) => {
        const deletion = todo.id === todoId && this.deletions.get(id);
        return deletion && rank <= deletion.subtaskCount ? deletion : [];
      }),
    );
  }

  list({ ownerId, listIds }: Scope, later: Instant, slice: Slice<DeletionKey>): Stored<Deletion[]> {
    return this.store.read(() =>
      sliceBy(
        this.deletions
          .ownedBy(ownerId)
          .filter(
            ({ deletedAt, listId }) => deletedAt > later && (listIds?.some((id) => id === listId) ?? true),
          ),
        deletionKey,
        'DESC',
        slice,
      ),
    );
  }

  count(scope: Scope, later: Instant): Stored<number> {
    return this.list(scope, later, { limit: Infinity }).map(({ length }) => length);
  }

  expired(until: Instant, limit: number): Stored<Deletion[]> {
    return this.store.read(() =>
      this.deletions
        .all()
        .filter(({ deletedAt }) => deletedAt <= until)
        .slice(0, limit),
    );
  }

  todosOf(owner: UserId, id: DeletionId, [from, to]: Range): Stored<Todo[]> {
    const keys = Array.from({ length: to - from + 1 }, (_, index) => `${id} ${from + index}`);
    return this.store.read(() => keys.flatMap((key) => this.todos.getOwned(owner, key)?.todo ?? []));
  }

  insert(deletion: Deletion): Stored<unknown> {
    return this.store.write(() => this.deletions.insert(deletion));
  }

  insertTodo(id: DeletionId, rank: number, todo: Todo): Stored<unknown> {
    return this.store.write(() => this.todos.insert({ id, rank, todo }));
  }

  remove(owner: UserId, id: DeletionId): Stored<boolean> {
    return this.store.write(() => {
      this.todos.removeAll(this.todos.ownedBy(owner).filter((row) => row.id === id));
      return this.deletions.remove(this.deletions.getOwned(owner, id));
    });
  }

  removeAllOf(owner: UserId): Stored<number> {
    return this.store.write(() => {
      const all = this.deletions.ownedBy(owner);
      this.todos.removeAll(this.todos.ownedBy(owner));
      this.deletions.removeAll(all);
      return all.reduce((total, { bytes }) => total + bytes, 0);
    });
  }
}
