import type { UserId } from '../../platform/identity/actor.js';
import type { Slice } from '../../platform/paging/paging.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Account, User } from './user.js';

/** Aliases are compared by `aliasKey`. */
export interface UserRepository {
  find(id: UserId): Stored<User | undefined>;
  findMany(ids: readonly UserId[]): Stored<User[]>;
  findAccount(id: UserId): Stored<Account | undefined>;
  findAccountByAlias(alias: string): Stored<Account | undefined>;
  /** Oldest first. */
  list(slice: Slice<UserId>): Stored<User[]>;
  count(): Stored<number>;
  countAdmins(): Stored<number>;
  /** Gives false if the alias is taken. */
  insert(account: Account): Stored<boolean>;
  /** Gives false if the alias is another user's. */
  update(user: User): Stored<boolean>;
  setPasswordHash(id: UserId, passwordHash: string): Stored<unknown>;
  /** Takes all that the user owns along. */
  remove(id: UserId): Stored<unknown>;
}
export const USER_REPOSITORY = token<UserRepository>('UserRepository');
