import type { UserId } from '../../platform/identity/actor.js';
import type { Slice } from '../../platform/paging/paging.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Account, User } from './user.js';

/** Stores users and their password hashes. Aliases are compared by `aliasKey`. */
export interface UserRepository {
  find(id: UserId): Stored<User | undefined>;
  findMany(ids: readonly UserId[]): Stored<User[]>;
  findAccount(id: UserId): Stored<Account | undefined>;
  findAccountByAlias(alias: string): Stored<Account | undefined>;
  /** Lists users, oldest first. */
  list(slice: Slice<UserId>): Stored<User[]>;
  count(): Stored<number>;
  countAdmins(): Stored<number>;
  /** Inserts an account, or returns false if its alias is taken. */
  insert(account: Account): Stored<boolean>;
  /** Updates a user, or returns false if the alias belongs to another. */
  update(user: User): Stored<boolean>;
  setPasswordHash(id: UserId, passwordHash: string): Stored<unknown>;
  /** Removes the user together with everything that they own. */
  remove(id: UserId): Stored<unknown>;
}
export const USER_REPOSITORY = token<UserRepository>('UserRepository');
