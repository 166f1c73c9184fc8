// Released names of users, sessions and API tokens.

export {
  /** @deprecated Use `Me` from `strata-server/kit` for the caller, and `AuthService` to sign in. */
  ApiTokenAuthenticator,
} from '../features/api-tokens/api-token-authenticator.js';
export {
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type ApiTokenId,
} from '../features/api-tokens/api-token.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryApiTokenRepository,
} from '../features/api-tokens/storage/api-token.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemorySessionRepository,
} from '../features/auth/storage/session.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryThrottleRepository,
} from '../features/auth/storage/throttle.memory-repository.js';
export {
  /** @deprecated Use `AuthService`, which throttles signing in. */
  ThrottleService,
  /** @deprecated Use `AuthService`, which throttles signing in. */
  type ThrottleError,
} from '../features/auth/throttle/throttle.service.js';
export {
  /** @deprecated Declare a GraphQL type of your own. */
  CreateUserInput,
  /** @deprecated Declare a GraphQL type of your own. */
  playerRelation,
} from '../features/users/api/user.types.js';
export {
  /** @deprecated Mark a method with `OnUserDeleted` from `strata-server/kit`. */
  UserDeletions as Departures,
} from '../features/users/user-hooks.js';
export {
  /** @deprecated Inject `PASSWORD_HASHER`. */
  argon2Hasher,
} from '../features/users/password-hasher.js';
export {
  /** @deprecated Strata's services keep the quota themselves. */
  Quota,
  /** @deprecated Strata's services keep the quota themselves. */
  RECORD_BYTES,
} from '../features/users/quota/quota.js';
export {
  /** @deprecated Use `UserService` and `RegistrationService`. */
  type RegistrationError,
} from '../features/users/registration.service.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryUsageRepository,
} from '../features/users/storage/usage.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryUserRepository,
} from '../features/users/storage/user.memory-repository.js';
export {
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  aliasKey,
  /** @deprecated Use `UserService` and `RegistrationService`. */
  password,
  /** @deprecated Use `UserService` and `RegistrationService`. */
  type NewUser,
} from '../features/users/user.js';
export {
  /** @deprecated Use `UserService` and `RegistrationService`. */
  PLAYERS_TOPIC,
} from '../features/users/user.service.js';
export {
  /** @deprecated Mark methods with `LocksForUserDeletion` and `BeforeUserDeleted` from `strata-server/kit`. */
  type Bequest,
} from './registries.js';
