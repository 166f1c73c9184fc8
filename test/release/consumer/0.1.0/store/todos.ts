import {
  keyOf,
  type Slice,
  type Todo,
  type TodoCriteria,
  type TodoId,
  type TodoKey,
  type TodoOrder,
  type TodoRepository,
  type UserId,
} from 'strata-server';
import type { MapDatabase } from './database.js';
import { ALL, sliceBy } from './slices.js';
import { findOwned, ownedBy, type Tables } from './tables.js';
import { meets } from './todo-criteria.js';

function ordered(todos: Todo[], order: TodoOrder, slice: Slice<TodoKey>) {
  return sliceBy(todos, (todo) => keyOf(todo, order), order === 'NEWEST' ? 'descending' : 'ascending', slice);
}

function matching({ todos }: Tables, owner: UserId, criteria: TodoCriteria) {
  return ownedBy(todos, owner).filter((todo) => meets(todo, criteria));
}

function having(
  { todos }: Tables,
  owner: UserId,
  field: 'id' | 'source' | 'parentId',
  values: readonly (string | null)[],
) {
  return ownedBy(todos, owner).filter((todo) => values.includes(todo[field]));
}

function removeTree(tables: Tables, owner: UserId, id: TodoId) {
  for (const child of having(tables, owner, 'parentId', [id])) removeTree(tables, owner, child.id);
  if (findOwned(tables.todos, owner, id)) tables.todos.delete(id);
}

export const todoRepository = (database: MapDatabase): TodoRepository => ({
  find: (owner, id) => database.read(({ todos }) => findOwned(todos, owner, id)),
  findMany: (owner, ids) => database.read((tables) => having(tables, owner, 'id', ids)),
  findBySources: (owner, sources) => database.read((tables) => having(tables, owner, 'source', sources)),
  childrenOf: (owner, parents) =>
    database.read((tables) => ordered(having(tables, owner, 'parentId', parents), 'POSITION', ALL)),
  list: (owner, criteria, order, slice) =>
    database.read((tables) => ordered(matching(tables, owner, criteria), order, slice)),
  count: (owner, criteria) => database.read((tables) => matching(tables, owner, criteria).length),
  countOpen: (owner, lists) =>
    database.read((tables) =>
      lists.map((listId) => ({
        listId,
        count: matching(tables, owner, { listId, completed: false }).length,
      })),
    ),
  lastPosition: (owner) =>
    database.read(({ todos }) => ordered(ownedBy(todos, owner), 'POSITION', ALL).at(-1)?.position ?? 0),
  takenIds: (ids) => database.read(({ todos }) => ids.filter((id) => todos.has(id))),

  insert: (added) =>
    database.write(
      ({ todos }) => added.filter((todo) => !todos.has(todo.id) && todos.set(todo.id, todo)).length,
    ),
  update: (todo, expectedVersion) =>
    database.write(({ todos }) => {
      const isExpected = findOwned(todos, todo.ownerId, todo.id)?.version === expectedVersion;
      if (isExpected) todos.set(todo.id, todo);
      return isExpected;
    }),
  setPosition: (owner, id, position) =>
    database.write(({ todos }) => {
      const todo = findOwned(todos, owner, id);
      if (todo) todos.set(id, { ...todo, position });
    }),
  clearList: (owner, listId, now) =>
    database.write((tables) => {
      for (const todo of matching(tables, owner, { listId })) {
        tables.todos.set(todo.id, { ...todo, listId: null, version: todo.version + 1, updatedAt: now });
      }
    }),
  remove: (owner, id) => database.write((tables) => removeTree(tables, owner, id)),
});
