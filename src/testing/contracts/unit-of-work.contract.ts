import assert from 'node:assert/strict';
import { err, ok, okAsync, ResultAsync } from 'neverthrow';
import { UNIT_OF_WORK } from '../../platform/database/unit-of-work.js';
import { USER_REPOSITORY } from '../../features/users/user.repository.js';
import { gives, same, someUser, storeUser, value, type Contract } from './contract.js';

export const unitOfWorkContract: Contract = {
  async 'commits on Ok, and rolls back on Err or a throw, with effects only after a commit'({ get, owner }) {
    const [unitOfWork, users] = [get(UNIT_OF_WORK), get(USER_REPOSITORY)];
    const effects: string[] = [];
    const write = (hash: string): ResultAsync<void, unknown> =>
      users.setPasswordHash(owner, hash).map(() => unitOfWork.afterCommit(() => effects.push(hash)));

    await value(unitOfWork.run(owner, () => write('kept').map(() => same(effects, []))));
    same(
      (await unitOfWork.run(owner, () => write('failed').andThen(() => err('no'))))._unsafeUnwrapErr(),
      'no',
    );
    await assert.rejects(
      async () => unitOfWork.run(owner, () => write('thrown').map(() => assert.fail('defect'))),
      /defect/,
    );

    same((await value(users.findAccount(owner)))?.passwordHash, 'kept');
    same(effects, ['kept']);
  },

  async 'shows a write to its own unit, and to nobody else before the commit'({ get }) {
    const users = get(USER_REPOSITORY);
    const user = someUser();
    let [written, checked] = [(): void => undefined, (): void => undefined];
    const hasWritten = new Promise<void>((resolve) => (written = resolve));
    const hasChecked = new Promise<void>((resolve) => (checked = resolve));
    const unit = get(UNIT_OF_WORK).run(user.id, () =>
      users
        .insert({ user, passwordHash: 'hash' })
        .map(written)
        .map(() => hasChecked)
        .andThen(() => users.find(user.id)),
    );
    await hasWritten;
    const outside = await value(users.find(user.id)).finally(checked);
    same(outside, undefined);
    await gives(unit, user);
  },

  async 'commits the others of 200 units at once when every third fails'({ get }) {
    const users = get(USER_REPOSITORY);
    const all = Array.from({ length: 200 }, () => someUser());
    const results = await Promise.all(
      all.map(async (user, index) =>
        get(UNIT_OF_WORK).run(user.id, () =>
          users
            .insert({ user, passwordHash: 'hash' })
            .andThen(() => (index % 3 === 0 ? err(index) : ok(index))),
        ),
      ),
    );
    const stored = await value(users.findMany(all.map(({ id }) => id)));
    same(
      results.map((result) => result.isOk()),
      all.map((_, index) => index % 3 !== 0),
    );
    same(
      stored.map(({ id }) => id).sort(),
      all.filter((_, index) => index % 3 !== 0).map(({ id }) => id),
    );
  },

  async 'runs units with one lock in turn, so that no update is lost'({ get }) {
    const users = get(USER_REPOSITORY);
    const user = await storeUser(get, { age: 0 });
    const addYear = (): ResultAsync<boolean, unknown> =>
      get(UNIT_OF_WORK).run(user.id, () =>
        users.find(user.id).andThen((stored) => users.update({ ...user, age: (stored?.age ?? 0) + 1 })),
      );
    await value(ResultAsync.combine(Array.from({ length: 30 }, addYear)));
    await gives(users.find(user.id), { ...user, age: 30 });
  },

  async 'makes a unit inside another part of it'({ get, owner, stranger }) {
    const [unitOfWork, users] = [get(UNIT_OF_WORK), get(USER_REPOSITORY)];
    const outer = await unitOfWork.run(owner, () =>
      unitOfWork.run(stranger, () => users.remove(stranger)).andThen(() => err('no')),
    );
    assert.ok(outer.isErr());
    assert.ok(await value(users.find(stranger)));
  },

  async 'goes on after a unique value was refused'({ get, stranger }) {
    const users = get(USER_REPOSITORY);
    const user = await storeUser(get);
    const unit = get(UNIT_OF_WORK).run(user.id, () =>
      users
        .update({ ...user, alias: stranger })
        .andThen((saved) => (saved ? okAsync(false) : users.update({ ...user, age: 7 }))),
    );
    await gives(unit, true);
    await gives(users.find(user.id), { ...user, age: 7 });
  },
};
