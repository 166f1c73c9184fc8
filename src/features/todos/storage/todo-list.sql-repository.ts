import { okAsync } from 'neverthrow';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../model/permissions.js';
import type { TodoList, TodoListId } from '../model/todo-list.js';
import type { TodoListRepository } from '../ports/todo-list.repository.js';
import type { ListReads } from '../ports/todo-reads.js';
import { TodoListEntity } from './todo-list.entity.js';

export class SqlTodoListRepository implements TodoListRepository, ListReads {
  private readonly lists: SqlTable<TodoList>;

  constructor(store: SqlStore) {
    this.lists = new SqlTable(store, TodoListEntity);
  }

  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.lists.selectByIds(Where.owner(owner), ids);
  }

  findAcross(lists: readonly ListLocation[]): Stored<TodoList[]> {
    if (lists.length === 0) return okAsync([]);
    const owned = this.lists.among(
      Where.all,
      'owner_id',
      lists.map(({ ownerId }) => ownerId),
    );
    return this.lists.selectByIds(
      owned,
      lists.map(({ listId }) => listId),
    );
  }

  isTaken(id: TodoListId): Stored<boolean> {
    return this.lists.count(Where.of('id = ?', id)).map((count) => count > 0);
  }

  all(owner: UserId): Stored<TodoList[]> {
    return this.lists.select(Where.owner(owner), 'id');
  }

  insert(list: TodoList): Stored<unknown> {
    return this.lists.insertOne(list);
  }

  update({ ownerId, id, name }: TodoList): Stored<unknown> {
    return this.lists.update({ ownerId, id }, { name });
  }

  remove(ownerId: UserId, id: TodoListId): Stored<unknown> {
    return this.lists.delete({ ownerId, id });
  }
}
