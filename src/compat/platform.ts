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
} from '../platform/core/authenticator.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  Callers,
} from '../platform/core/callers.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  DAY_MS,
  /** @deprecated Inject `CLOCK`. */
  systemClock,
} from '../platform/core/clock.js';
export {
  /** @deprecated Use `DomainError`, or `CodedError` from `strata-server/kit`. */
  type ExpectedError,
} from '../platform/core/errors.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  escapedLength,
} from '../platform/core/escaped-length.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  Housekeeping,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type Sweep,
} from '../platform/core/housekeeping.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  Occupancy,
} from '../platform/core/occupancy.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  chunksOf,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  Pacer,
} from '../platform/core/pacer.js';
export {
  /** @deprecated Use `Pager` from `strata-server/kit`. */
  MAX_PAGE_SIZE,
  /** @deprecated Use `Pager` from `strata-server/kit`. */
  pageSize,
} from '../platform/core/paging.js';
export {
  /** @deprecated Inject `RANDOM`. */
  randomInteger,
} from '../platform/core/random.js';
export {
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  type ReadAllowance,
  /** @deprecated Use `Cost` from `strata-server/kit`. */
  type Weight,
} from '../platform/core/read-allowance.js';
export {
  /** @deprecated Use neverthrow's `map`. */
  mapping,
} from '../platform/core/results.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  characterCount,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  shorten,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  foldCase,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  isStorable,
} from '../platform/core/text.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  canonicalTimeZone,
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  replacementTimeZone,
} from '../platform/core/time-zone.js';
export {
  /** @deprecated Use `UNIT_OF_WORK` from `strata-server/kit`. */
  Turns,
} from '../platform/core/turns.js';
export {
  /** @deprecated Use `UNIT_OF_WORK` from `strata-server/kit`. */
  runLocking,
} from '../platform/core/unit-of-work.js';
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
} from '../platform/core/validation.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type Round,
} from '../platform/core/waker.js';
export {
  /** @deprecated Use TypeORM's own column options. */
  writeOnly,
} from '../platform/database/sql/columns.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  Background,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type BackgroundJob,
} from '../platform/events/background.js';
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
} from '../platform/graphql/access.guard.js';
export {
  /** @deprecated `StrataModule` installs it. Use `unwrap` from `strata-server/kit`. */
  DomainErrorFilter,
} from '../platform/graphql/domain-error.filter.js';
export {
  /** @deprecated Use Nest's `Field` or `Args`. */
  Derived,
  /** @deprecated Use Nest's `Field` or `Args`. */
  LongText,
  /** @deprecated Use Nest's `Field` or `Args`. */
  Secret,
} from '../platform/graphql/fields.js';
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
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type Site,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  FeatureRoutes,
} from '../platform/http/feature-routes.js';
export {
  /** @deprecated Use Node's own modules, or a Nest controller. */
  type Method,
  /** @deprecated Use Node's own modules, or a Nest controller. */
  pathOf,
} from '../platform/http/route.js';
