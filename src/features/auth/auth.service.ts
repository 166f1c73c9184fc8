import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../layer/index.js';
import { LIVE_SETTINGS, type LiveSettings } from '../../platform/config/live-settings.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import { type Actor, requireAdmin, type UserId } from '../../platform/identity/actor.js';
import { parseId } from '../../platform/random/ids.js';
import {
  forbidden,
  type Forbidden,
  invalidField,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
  unauthenticated,
  type Unauthenticated,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import { text, validate } from '../../platform/text/validation.js';
import {
  type Account,
  type NewUser,
  password,
  PASSWORD_HASHER,
  type PasswordHasher,
  type RegistrationError,
  RegistrationService,
  type User,
  USER_REPOSITORY,
  type UserRepository,
} from '../users/index.js';
import { OnPasswordChanged } from './auth-hooks.js';
import type { SignedIn } from './session.js';
import { SessionService } from './session.service.js';
import { type ThrottleError, ThrottleService } from './throttle/throttle.service.js';

const SIGN_UP_CLOSED = forbidden('Sign-up is closed. Ask an admin for an account.');
const WRONG_CREDENTIALS = unauthenticated('The alias or the password is wrong.');
const WRONG_PASSWORD = invalidField('currentPassword', 'That is not your password.');

const typed = text(0, 1024);
const credentialsSchema = z.object({ alias: typed, password: typed });
const resetSchema = z.object({ newPassword: password });
const changeSchema = resetSchema.extend({ currentPassword: typed });

type ResetError = InvalidInput | NotFound | StoreUnavailable;

@Injectable()
export class AuthService {
  constructor(
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(PASSWORD_HASHER) private readonly hasher: PasswordHasher,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    private readonly registration: RegistrationService,
    private readonly sessions: SessionService,
    private readonly throttle: ThrottleService,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Creates an account and signs it in. The rate limit counts by `address`, the client's IP address. */
  signUp(
    input: NewUser,
    address: string,
  ): ResultAsync<SignedIn, Forbidden | RegistrationError | ThrottleError> {
    return ensure(this.settings.current.signUp === 'open', SIGN_UP_CLOSED)
      .asyncAndThen(() => this.throttle.countSignUp(address))
      .andThen(() => this.registration.register(input, (user) => this.sessions.start(user)));
  }

  signIn(
    alias: string,
    password: string,
    address: string,
  ): ResultAsync<SignedIn, InvalidInput | Unauthenticated | ThrottleError> {
    return steps(this, async function* () {
      yield* validate(credentialsSchema, { alias, password });
      const account = yield* this.users.findAccountByAlias(alias);
      const check = (): Promise<boolean> => this.hasher.verify(password, account?.passwordHash);
      const right = yield* this.throttle.guess(alias, address, check, account?.user.id);
      if (!account || !right) return err(WRONG_CREDENTIALS);
      return await this.whileUnchanged(account, WRONG_CREDENTIALS, () => this.sessions.start(account.user));
    });
  }

  /** Ends all of the user's tokens, and gives a new one. */
  changePassword(
    actor: Actor,
    currentPassword: string,
    newPassword: string,
    address: string,
  ): ResultAsync<SignedIn, InvalidInput | ThrottleError> {
    return steps(this, async function* () {
      yield* validate(changeSchema, { currentPassword, newPassword });
      const account = yield* this.users.findAccount(actor.id);
      if (!account) return err(WRONG_PASSWORD);
      const check = (): Promise<boolean> => this.hasher.verify(currentPassword, account.passwordHash);
      yield* ensure(yield* this.throttle.guess(account.user.alias, address, check, actor.id), WRONG_PASSWORD);
      const passwordHash = await this.hasher.hash(newPassword);
      return await this.whileUnchanged(account, WRONG_PASSWORD, () =>
        this.replacePassword(actor.id, passwordHash).andThen(() => this.sessions.start(account.user)),
      );
    });
  }

  resetPassword(actor: Actor, id: string, newPassword: string): ResultAsync<User, Forbidden | ResetError> {
    return requireAdmin(actor)
      .andThen(() => parseId('user', id))
      .asyncAndThen((userId) => this.reset(this.users.findAccount(userId), newPassword));
  }

  /** Resets a password from the command line. It takes no actor: whoever can open the store is trusted. */
  recover(alias: string, newPassword: string): ResultAsync<User, ResetError> {
    return this.reset(this.users.findAccountByAlias(alias), newPassword);
  }

  private reset(lookup: Stored<Account | undefined>, newPassword: string): ResultAsync<User, ResetError> {
    return steps(this, async function* () {
      const { user } = yield* lookup.andThen(found('user'));
      yield* validate(resetSchema, { newPassword });
      const passwordHash = await this.hasher.hash(newPassword);
      yield* this.unitOfWork.run(user.id, () =>
        this.replacePassword(user.id, passwordHash).andThen(() => this.throttle.liftLockout(user.id)),
      );
      return ok(user);
    });
  }

  private replacePassword(id: UserId, passwordHash: string): Stored<unknown> {
    return this.users
      .setPasswordHash(id, passwordHash)
      .andThen(() => this.sessions.endAllOf(id))
      .andThen(() => this.hooks.call(OnPasswordChanged, id));
  }

  /** Runs `work` unless the password changed while it was being checked: an old one must win no token. */
  private whileUnchanged<Error>(
    { user, passwordHash }: Account,
    otherwise: Error,
    work: () => Stored<SignedIn>,
  ): ResultAsync<SignedIn, Error | StoreUnavailable> {
    return this.unitOfWork.run(user.id, () =>
      this.users
        .findAccount(user.id)
        .andThen((latest) => ensure(latest?.passwordHash === passwordHash, otherwise))
        .andThen(work),
    );
  }
}
