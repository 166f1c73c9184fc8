import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../model/permissions.js';
import type { TodoList, TodoListId } from '../model/todo-list.js';
import type { TodoListRepository } from '../ports/todo-list.repository.js';
import type { ListReads } from '../ports/todo-reads.js';

@Injectable()
export class MemoryTodoListRepository implements TodoListRepository, ListReads {
  private readonly lists: MemoryTable<TodoList>;

  constructor(private readonly store: MemoryStore) {
    this.lists = store.ownedTable();
  }

  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.store.read(() => this.lists.getMany(ids).filter(({ ownerId }) => ownerId === owner));
  }

  findAcross(lists: readonly ListLocation[]): Stored<TodoList[]> {
    return this.store.read(() =>
      lists.flatMap(({ ownerId, listId }) => this.lists.getOwned(ownerId, listId) ?? []),
    );
  }

  isTaken(id: TodoListId): Stored<boolean> {
    return this.store.read(() => this.lists.get(id) !== undefined);
  }

  all(owner: UserId): Stored<TodoList[]> {
    return this.store.read(() => sliceById(this.lists.ownedBy(owner), 'ASC', { limit: Infinity }));
  }

  insert(list: TodoList): Stored<unknown> {
    return this.store.write(() => this.lists.insert(list));
  }

  update(list: TodoList): Stored<unknown> {
    return this.store.write(() => this.lists.replace(list));
  }

  remove(owner: UserId, id: TodoListId): Stored<unknown> {
    return this.store.write(() => this.lists.remove(this.lists.getOwned(owner, id)));
  }
}
