import assert from 'node:assert/strict';
import { USER_REPOSITORY } from '../user.repository.js';
import {
  gives,
  newId,
  same,
  someUser,
  storeUser,
  value,
  type Contract,
} from '../../../testing/contracts/contract.js';

export const userContract: Contract = {
  async 'gives back every field, and the hash only with the account'({ get }) {
    const users = get(USER_REPOSITORY);
    const user = await storeUser(get, { name: 'Zoë 🦊', age: 0, timeZone: 'Asia/Kolkata' });
    await gives(users.find(user.id), user);
    await gives(users.findMany([user.id, newId(), user.id]), [user]);
    await value(users.setPasswordHash(user.id, 'another'));
    await gives(users.findAccount(user.id), { user, passwordHash: 'another' });
    await gives(users.find(newId()), undefined);
  },

  async 'holds an alias to be one whatever its case or Unicode form'({ get, owner }) {
    const users = get(USER_REPOSITORY);
    const user = await storeUser(get, { alias: `Jürgen${owner}` });
    for (const alias of [`jürgen${owner}`, `JU\u0308RGEN${owner}`]) {
      await gives(users.insert({ user: someUser({ alias }), passwordHash: 'hash' }), false);
      same((await value(users.findAccountByAlias(alias)))?.user, user);
    }
  },

  async 'renames a user unless the alias is taken, and frees the old one'({ get, stranger }) {
    const users = get(USER_REPOSITORY);
    const user = await storeUser(get);
    await gives(users.update({ ...user, alias: stranger, age: 9 }), false);
    await gives(users.find(user.id), user);
    await gives(users.update({ ...user, alias: `new${user.id}` }), true);
    await storeUser(get, { alias: user.alias });
  },

  async 'lists oldest first from a key, and counts'({ get, owner, stranger }) {
    const users = get(USER_REPOSITORY);
    const [all, admins] = [await value(users.count()), await value(users.countAdmins())];
    const admin = await storeUser(get, { role: 'ADMIN' });
    await storeUser(get);
    same(
      (await value(users.list({ after: owner, limit: 2 }))).map(({ id }) => id),
      [stranger, admin.id],
    );
    await gives(users.count(), all + 2);
    await gives(users.countAdmins(), admins + 1);
  },

  async 'removes one user and frees their alias'({ get, owner, stranger }) {
    const users = get(USER_REPOSITORY);
    await value(users.remove(owner));
    same(
      (await value(users.findMany([owner, stranger]))).map(({ id }) => id),
      [stranger],
    );
    await storeUser(get, { alias: owner });
  },

  async 'throws at an id that is undefined or null'({ get }) {
    for (const id of [undefined, null] as never[]) {
      await assert.rejects(async () => get(USER_REPOSITORY).find(id));
      await assert.rejects(async () => get(USER_REPOSITORY).remove(id));
    }
  },
};
