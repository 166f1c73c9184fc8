import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import { UserEntity, type UserRow } from './user.entity.js';
import { aliasKey, type Account, type User } from '../user.js';
import type { UserRepository } from '../user.repository.js';

function toUser({ id, alias, name, age, role, timeZone, createdAt }: UserRow): User {
  return { id, alias, name, age, role, timeZone, createdAt };
}

function toAccount(row: UserRow | undefined): Account | undefined {
  return row && { user: toUser(row), passwordHash: row.passwordHash };
}

export class SqlUserRepository implements UserRepository {
  private readonly users: SqlTable<UserRow>;

  constructor(store: SqlStore) {
    this.users = new SqlTable(store, UserEntity);
  }

  find(id: UserId): Stored<User | undefined> {
    return this.users.selectOne(Where.of('id = ?', id)).map((row) => row && toUser(row));
  }

  findMany(ids: readonly UserId[]): Stored<User[]> {
    return this.users.selectByIds(Where.all, ids).map((rows) => rows.map(toUser));
  }

  findAccount(id: UserId): Stored<Account | undefined> {
    return this.users.selectOne(Where.of('id = ?', id)).map(toAccount);
  }

  findAccountByAlias(alias: string): Stored<Account | undefined> {
    return this.users.selectOne(Where.of('alias_key = ?', aliasKey(alias))).map(toAccount);
  }

  list(slice: Slice<UserId>): Stored<User[]> {
    return this.users.sliceById(Where.all, 'ASC', slice).map((rows) => rows.map(toUser));
  }

  count(): Stored<number> {
    return this.users.count(Where.all);
  }

  countAdmins(): Stored<number> {
    return this.users.count(Where.of('role = ?', 'ADMIN'));
  }

  insert({ user, passwordHash }: Account): Stored<boolean> {
    return this.users.insertOne({ ...user, aliasKey: aliasKey(user.alias), passwordHash });
  }

  update({ id, ...fields }: User): Stored<boolean> {
    return this.users.updateUnlessTaken({ id }, { ...fields, aliasKey: aliasKey(fields.alias) });
  }

  setPasswordHash(id: UserId, passwordHash: string): Stored<unknown> {
    return this.users.update({ id }, { passwordHash });
  }

  remove(id: UserId): Stored<unknown> {
    return this.users.delete({ id });
  }
}
