import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, ResultAsync } from 'neverthrow';
import type { z } from 'zod';
import { requireAdmin, type Actor, type Role } from '../../platform/identity/actor.js';
import { CLOCK, type Clock } from '../../platform/time/clock.js';
import {
  limitExceeded,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { IDS, type Ids } from '../../platform/random/ids.js';
import { ensure, steps } from '../../platform/results/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import { formatCount, validate } from '../../platform/text/validation.js';
import { Inject } from '../../layer/index.js';
import { PASSWORD_HASHER, type PasswordHasher } from './password-hasher.js';
import {
  ADMINS_LOCK,
  aliasTaken,
  MAX_USERS_AT_ONCE,
  newUserSchema,
  newUsersSchema,
  type Account,
  type NewUser,
  type User,
} from './user.js';
import { USER_REPOSITORY, type UserRepository } from './user.repository.js';

export type RegistrationError = InvalidInput | Conflict | StoreUnavailable;

const TOO_MANY = limitExceeded(
  'usersAtOnce',
  `Create at most ${formatCount(MAX_USERS_AT_ONCE)} users at once.`,
);

/** Makes accounts. Passwords are hashed before a transaction opens, so that no writer waits for that. */
@Injectable()
export class RegistrationService {
  constructor(
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(PASSWORD_HASHER) private readonly hasher: PasswordHasher,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
  ) {}

  create(actor: Actor, input: NewUser): ResultAsync<User, Forbidden | RegistrationError> {
    return requireAdmin(actor).asyncAndThen(() => this.register(input, (user) => okAsync(user)));
  }

  /** Creates all of these members, or none if any is refused. */
  createMany(
    actor: Actor,
    inputs: readonly NewUser[],
  ): ResultAsync<User[], Forbidden | LimitExceeded | RegistrationError> {
    return requireAdmin(actor)
      .andThen(() => ensure(inputs.length <= MAX_USERS_AT_ONCE, TOO_MANY))
      .andThen(() => validate(newUsersSchema, { inputs }))
      .asyncMap((checked) => this.buildAccounts(checked.inputs))
      .andThen((accounts) => this.unitOfWork.run(ADMINS_LOCK, () => this.insertAll(accounts)));
  }

  /** Creates a member and runs `then` in the same transaction. The caller checks that this is allowed. */
  register<Value, Error>(
    input: NewUser,
    then: (user: User) => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | RegistrationError> {
    return validate(newUserSchema, input)
      .asyncMap((checked) => this.buildAccount(checked, 'MEMBER'))
      .andThen((account) => this.unitOfWork.run(account.user.id, () => this.insert(account).andThen(then)));
  }

  /** Makes the user `admin` if the store has no admin. Gives whether it did. */
  ensureAdmin(password: string): ResultAsync<boolean, Conflict | StoreUnavailable> {
    const unlessAdmin = <Error>(
      create: () => ResultAsync<boolean, Error>,
    ): ResultAsync<boolean, Error | StoreUnavailable> =>
      this.users.countAdmins().andThen((admins) => (admins > 0 ? ok(false) : create()));
    // The count is repeated under the lock, as several instances may be starting together.
    return unlessAdmin(() =>
      ResultAsync.fromSafePromise(this.buildAccount({ alias: 'admin', password }, 'ADMIN')).andThen(
        (account) =>
          this.unitOfWork.run(ADMINS_LOCK, () => unlessAdmin(() => this.insert(account).map(() => true))),
      ),
    );
  }

  private async buildAccount(input: z.output<typeof newUserSchema>, role: Role): Promise<Account> {
    const passwordHash = await this.hasher.hash(input.password);
    const user: User = {
      id: this.ids.next(),
      alias: input.alias,
      name: input.name ?? null,
      age: input.age ?? null,
      role,
      timeZone: input.timeZone ?? 'UTC',
      createdAt: this.clock.now(),
    };
    return { user, passwordHash };
  }

  /** Hashes one password at a time, which leaves the other threads to people who are signing in. */
  private async buildAccounts(inputs: readonly z.output<typeof newUserSchema>[]): Promise<Account[]> {
    const accounts: Account[] = [];
    for (const input of inputs) accounts.push(await this.buildAccount(input, 'MEMBER'));
    return accounts;
  }

  private insert(account: Account, path?: string): ResultAsync<User, Conflict | StoreUnavailable> {
    return this.users
      .insert(account)
      .andThen((inserted) => (inserted ? ok(account.user) : err(aliasTaken(path))));
  }

  private insertAll(accounts: readonly Account[]): ResultAsync<User[], Conflict | StoreUnavailable> {
    return steps(this, async function* () {
      for (const [index, account] of accounts.entries()) yield* this.insert(account, `inputs.${index}.alias`);
      return ok(accounts.map(({ user }) => user));
    });
  }
}
