import type { UserId } from '../../../platform/identity/actor.js';
import type { TodoList } from '../model/todo-list.js';
import { TODO_LIST_REPOSITORY } from '../ports/todo-list.repository.js';
import { TODO_REPOSITORY } from '../ports/todo.repository.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import { gives, newId, NOW, value, type Bench, type Contract } from '../../../testing/contracts/contract.js';
import { storeTodo } from './todo.contract.js';

async function storeList(get: Bench['get'], ownerId: UserId, name = 'List'): Promise<TodoList> {
  const list: TodoList = { ownerId, id: newId(), name };
  await value(get(TODO_LIST_REPOSITORY).insert(list));
  return list;
}

export const todoListContract: Contract = {
  async 'keeps lists oldest first, for their owner only'({ get, owner, stranger }) {
    const lists = get(TODO_LIST_REPOSITORY);
    const [first, second] = [await storeList(get, owner, 'Z'), await storeList(get, owner, 'A')];
    await value(lists.update({ ...first, ownerId: stranger, name: 'Stolen' }));
    await value(lists.remove(stranger, first.id));
    await gives(lists.findMany(stranger, [first.id]), []);
    await value(lists.update({ ...second, name: 'B' }));
    await gives(lists.all(owner), [first, { ...second, name: 'B' }]);
  },

  async 'counts the open todos of a list, and lets them out of it'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const { id: listId } = await storeList(get, owner);
    const open = await storeTodo(get, owner, { listId });
    await storeTodo(get, owner, { listId, completedAt: NOW });
    await storeTodo(get, owner);
    await gives(todos.countOpen(owner, [listId]), [{ listId, count: 1 }]);
    await gives(todos.count(owner, { listId }), 2);

    await value(todos.clearList(owner, listId, NOW + 1));
    await value(get(TODO_LIST_REPOSITORY).remove(owner, listId));
    await gives(todos.find(owner, open.id), { ...open, listId: null, version: 2, updatedAt: NOW + 1 });
    await gives(get(TODO_LIST_REPOSITORY).all(owner), []);
  },

  async 'loses a list that has todos with its user'({ get, owner }) {
    await storeTodo(get, owner, { listId: (await storeList(get, owner)).id });
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(get(TODO_LIST_REPOSITORY).all(owner), []);
  },
};
