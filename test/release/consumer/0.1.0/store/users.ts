import { aliasKey, type Account, type UserId, type UserRepository } from 'strata-server';
import type { MapDatabase } from './database.js';
import { sliceById } from './slices.js';
import { removeWhere, type Tables } from './tables.js';

const usersIn = ({ accounts }: Tables) => [...accounts.values()].map(({ user }) => user);

/** The contracts ask for this, as an ORM can take a missing id to mean any row. */
function checked(id: unknown) {
  if (typeof id !== 'string') throw new TypeError('An id is missing.');
  return id as UserId;
}

function holderOf({ accounts }: Tables, alias: string) {
  return [...accounts.values()].find(({ user }) => aliasKey(user.alias) === aliasKey(alias));
}

function put(tables: Tables, account: Account): boolean {
  const holder = holderOf(tables, account.user.alias);
  if (holder && holder.user.id !== account.user.id) return false;
  tables.accounts.set(account.user.id, account);
  return true;
}

export const userRepository = (database: MapDatabase): UserRepository => ({
  find: (id) => database.read(({ accounts }) => accounts.get(checked(id))?.user),
  findMany: (ids) => database.read((tables) => usersIn(tables).filter(({ id }) => ids.includes(id))),
  findAccount: (id) => database.read(({ accounts }) => accounts.get(id)),
  findAccountByAlias: (alias) => database.read((tables) => holderOf(tables, alias)),
  list: (slice) => database.read((tables) => sliceById(usersIn(tables), 'ascending', slice)),
  count: () => database.read(({ accounts }) => accounts.size),
  countAdmins: () => database.read((tables) => usersIn(tables).filter(({ role }) => role === 'ADMIN').length),
  insert: (account) => database.write((tables) => put(tables, account)),
  update: (user) =>
    database.write((tables) => {
      const account = tables.accounts.get(user.id);
      return !account || put(tables, { ...account, user });
    }),
  setPasswordHash: (id, passwordHash) =>
    database.write(({ accounts }) => {
      const account = accounts.get(id);
      if (account) accounts.set(id, { ...account, passwordHash });
    }),
  remove: (id) =>
    database.write(({ accounts, sessions, lists, todos, challenges, attempts, progress }) => {
      accounts.delete(checked(id));
      for (const table of [sessions, lists, todos, challenges, attempts, progress]) {
        removeWhere<{ ownerId: string }>(table, ({ ownerId }) => ownerId === id);
      }
    }),
});
