import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/core/actor.js';
import type { Stored } from '../../../platform/core/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { TodoList, TodoListId } from '../lists/todo-list.js';
import type { TodoListRepository } from '../lists/todo-list.repository.js';

@Injectable()
export class MemoryTodoListRepository implements TodoListRepository {
  private readonly lists: MemoryTable<TodoList>;

  constructor(private readonly store: MemoryStore) {
    this.lists = store.ownedTable();
  }

  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.store.read(() => this.lists.getMany(ids).filter(({ ownerId }) => ownerId === owner));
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
