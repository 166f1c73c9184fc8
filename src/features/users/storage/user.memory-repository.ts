import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import { aliasKey, type Account, type User } from '../user.js';
import type { UserRepository } from '../user.repository.js';

@Injectable()
export class MemoryUserRepository implements UserRepository {
  private readonly accounts: MemoryTable<Account>;
  private readonly aliases: MemoryTable<{ key: string; id: UserId }>;

  constructor(private readonly store: MemoryStore) {
    this.accounts = store.table({ keyOf: ({ user }) => user.id, ownerOf: ({ user }) => user.id });
    this.aliases = store.table({ keyOf: ({ key }) => key, ownerOf: ({ id }) => id });
  }

  find(id: UserId): Stored<User | undefined> {
    return this.store.read(() => this.accounts.get(id)?.user);
  }

  findMany(ids: readonly UserId[]): Stored<User[]> {
    return this.store.read(() => this.accounts.getMany(ids).map(({ user }) => user));
  }

  findAccount(id: UserId): Stored<Account | undefined> {
    return this.store.read(() => this.accounts.get(id));
  }

  findAccountByAlias(alias: string): Stored<Account | undefined> {
    return this.store.read(() => {
      const holder = this.aliases.get(aliasKey(alias));
      return holder && this.accounts.get(holder.id);
    });
  }

  list(slice: Slice<UserId>): Stored<User[]> {
    return this.store.read(() => sliceById(this.users(), 'ASC', slice));
  }

  count(): Stored<number> {
    return this.store.read(() => this.users().length);
  }

  countAdmins(): Stored<number> {
    return this.store.read(() => this.users().filter((user) => user.role === 'ADMIN').length);
  }

  insert(account: Account): Stored<boolean> {
    return this.store.write(() => this.put(account));
  }

  update(user: User): Stored<boolean> {
    return this.store.write(() => {
      const account = this.accounts.get(user.id);
      return !account || this.put({ ...account, user }, account.user.alias);
    });
  }

  setPasswordHash(id: UserId, passwordHash: string): Stored<unknown> {
    return this.store.write(() => {
      const account = this.accounts.get(id);
      if (account) this.accounts.put({ ...account, passwordHash });
    });
  }

  remove(id: UserId): Stored<unknown> {
    return this.store.write(() => this.store.removeOwnedBy(id));
  }

  private users(): User[] {
    return this.accounts.all().map(({ user }) => user);
  }

  private put(account: Account, formerAlias?: string): boolean {
    const { id, alias } = account.user;
    const key = aliasKey(alias);
    if ((this.aliases.get(key)?.id ?? id) !== id) return false;
    if (formerAlias !== undefined) this.aliases.remove(this.aliases.get(aliasKey(formerAlias)));
    this.aliases.put({ key, id });
    this.accounts.put(account);
    return true;
  }
}
