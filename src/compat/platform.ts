// Released names of the platform.

export {
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  LIVE_SETTINGS,
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  type LiveSettings,
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  type Settings,
} from '../platform/config/live-settings.js';
export {
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  parsePublicUrl,
} from '../platform/config/public-url.js';
export {
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  listItems,
} from '../platform/config/variables.js';
export {
  /** @deprecated Use `Me` from `strata-server/kit` for the caller, and `AuthService` to sign in. */
  AUTHENTICATOR,
  /** @deprecated Use `Me` from `strata-server/kit` for the caller, and `AuthService` to sign in. */
  type Authenticator,
  /** @deprecated Use `Me` from `strata-server/kit` for the caller, and `AuthService` to sign in. */
  type Caller,
} from '../platform/identity/authenticator.js';
export {
  /** @deprecated Mark a method with `AuthenticatesTokens` from `strata-server/kit`. */
  TokenAuthenticator as Callers,
} from '../platform/identity/token-authenticator.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  DAY_MS,
  /** @deprecated Inject `CLOCK`. */
  systemClock,
} from '../platform/time/clock.js';
export {
  /** @deprecated Use `DomainError`, or `CodedError` from `strata-server/kit`. */
  type ExpectedError,
} from '../platform/results/errors.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  escapedLength,
} from '../platform/text/escaped-length.js';
export {
  /** @deprecated Mark a method with `OnHousekeeping` from `strata-server/kit`. */
  Housekeeping,
} from '../platform/background/housekeeping.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  ConcurrencyCounter as Occupancy,
} from '../platform/concurrency/concurrency-counter.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  chunksOf,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  Pacer,
} from '../platform/concurrency/pacer.js';
export {
  /** @deprecated Use `Pager` from `strata-server/kit`. */
  MAX_PAGE_SIZE,
  /** @deprecated Use `Pager` from `strata-server/kit`. */
  pageSize,
} from '../platform/paging/paging.js';
export {
  /** @deprecated Inject `RANDOM`. */
  randomInteger,
} from '../platform/random/random.js';
export {
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  type ReadAllowance,
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  type Weight,
} from '../platform/paging/read-allowance.js';
export {
  /** @deprecated Use neverthrow's `map`. */
  mapping,
} from '../platform/results/results.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  characterCount,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  shorten,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  foldCase,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  isStorable,
} from '../platform/text/text.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  canonicalTimeZone,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  replacementTimeZone,
} from '../platform/time/time-zone.js';
export {
  /** @deprecated Use `UNIT_OF_WORK` from `strata-server/kit`. */
  KeyedMutex as Turns,
} from '../platform/concurrency/keyed-mutex.js';
export {
  /** @deprecated Use `UNIT_OF_WORK` from `strata-server/kit`. */
  runLocking,
} from '../platform/database/unit-of-work.js';
export {
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  formatCount,
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  parsedText,
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  storableText,
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  timeZone,
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  withChanges,
  /** @deprecated Use zod, with `validate` from `strata-server/kit`. */
  type Nullable,
} from '../platform/text/validation.js';
export {
  /** @deprecated Mark a method with `BackgroundWork` from `strata-server/kit`. */
  type BackgroundTask as Round,
} from '../platform/background/task-runner.js';
export {
  /** @deprecated Use TypeORM's own column options. */
  writeOnly,
} from '../platform/database/sql/columns.js';
export {
  /** @deprecated Import it from `strata-server/kit`. */
  Background,
} from '../platform/background/background.js';
export {
  /** @deprecated Use `EVENT_BUS` from `strata-server/kit`. */
  accessTopic,
  /** @deprecated Use `EVENT_BUS` from `strata-server/kit`. */
  type Listener,
} from '../platform/events/event-bus.js';
export {
  /** @deprecated Use `EVENT_BUS` from `strata-server/kit`. */
  LocalEventBus,
} from '../platform/events/local-event-bus.js';
export {
  /** @deprecated `StrataModule` installs it. Use `Locked` and `Public` from `strata-server/kit`. */
  AccessGuard,
} from '../platform/graphql/access/access.guard.js';
export {
  /** @deprecated `StrataModule` installs it. Use `unwrap` from `strata-server/kit`. */
  DomainErrorFilter,
} from '../platform/graphql/errors/domain-error.filter.js';
export {
  /** @deprecated Use Nest's `Field` or `Args`. */
  Derived,
  /** @deprecated Use Nest's `Field` or `Args`. */
  LongText,
  /** @deprecated Use Nest's `Field` or `Args`. */
  Secret,
} from '../platform/graphql/schema/fields.js';
export {
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  allowanceOf,
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  type ReadRefusal,
} from '../platform/graphql/limits/operation-allowance.js';
export {
  /** @deprecated Use Node's own modules, or a Nest controller. */
  chooseCoding,
} from '../platform/http/accept-encoding.js';
export {
  /** @deprecated Use Node's own modules, or a Nest controller. */
  isWorthCompressing,
  /** @deprecated Use Node's own modules, or a Nest controller. */
  compress,
} from '../platform/http/compress.js';
export {
  /** @deprecated Import it from `strata-server/kit`. */
  type Site,
  /** @deprecated Mark a method with `ProvidesRoutes` from `strata-server/kit`. */
  FeatureRoutes,
} from '../platform/http/feature-routes.js';
export {
  /** @deprecated Use Node's own modules, or a Nest controller. */
  type Method,
  /** @deprecated Use Node's own modules, or a Nest controller. */
  pathOf,
} from '../platform/http/route.js';
export {
  /** @deprecated Mark a method with `OnHousekeeping` from `strata-server/kit`. */
  type Sweep,
  /** @deprecated Use `Background` from `strata-server/kit`. */
  type BackgroundJob,
} from './registries.js';
