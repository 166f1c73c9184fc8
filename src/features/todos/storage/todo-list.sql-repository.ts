import type { UserId } from '../../../platform/core/actor.js';
import type { Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { ListHome } from '../access/reach.js';
import { TodoListEntity } from './todo-list.entity.js';
import type { TodoList, TodoListId } from '../lists/todo-list.js';
import type { TodoListRepository } from '../lists/todo-list.repository.js';

export class SqlTodoListRepository implements TodoListRepository {
  private readonly lists: SqlTable<TodoList>;

  constructor(store: SqlStore) {
    this.lists = new SqlTable(store, TodoListEntity);
  }

  findMany(owner: UserId, ids: readonly TodoListId[]): Stored<TodoList[]> {
    return this.lists.selectByIds(Where.owner(owner), ids);
  }

  findAcross(lists: readonly ListHome[]): Stored<TodoList[]> {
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
