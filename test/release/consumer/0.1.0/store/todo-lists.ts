import type { TodoListRepository } from 'strata-server';
import type { MapDatabase } from './database.js';
import { ALL, sliceById } from './slices.js';
import { findOwned, ownedBy, replaceOwned } from './tables.js';

export const todoListRepository = (database: MapDatabase): TodoListRepository => ({
  findMany: (owner, ids) =>
    database.read(({ lists }) => ownedBy(lists, owner).filter(({ id }) => ids.includes(id))),
  all: (owner) => database.read(({ lists }) => sliceById(ownedBy(lists, owner), 'ascending', ALL)),
  insert: (list) => database.write(({ lists }) => lists.set(list.id, list)),
  update: (list) => database.write(({ lists }) => replaceOwned(lists, list)),
  remove: (owner, id) => database.write(({ lists }) => findOwned(lists, owner, id) && lists.delete(id)),
});
