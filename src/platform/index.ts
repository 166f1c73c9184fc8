// What a feature is built from, whether it is Strata's or a host's.

export { provideSettings } from './config/feature-settings.js';
export { parsePublicUrl } from './config/public-url.js';
export { choiceVariable, listItems } from './config/variables.js';
export { LIVE_SETTINGS, type LiveSettings, type Settings } from './config/live-settings.js';

export { requireAdmin, requireSelfOrAdmin, type Actor, type Role, type UserId } from './core/actor.js';
export { AUTHENTICATOR, type Authenticator, type Caller } from './core/authenticator.js';
export { Callers } from './core/callers.js';
export { CLOCK, DAY_MS, systemClock, type Clock, type Instant } from './core/clock.js';
export {
  conflict,
  forbidden,
  invalidField,
  invalidInput,
  limitExceeded,
  notFound,
  rateLimited,
  storeUnavailable,
  unauthenticated,
  type CodedError,
  type Conflict,
  type DomainError,
  type ExpectedError,
  type FieldError,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type RateLimited,
  type StoreUnavailable,
  type Unauthenticated,
} from './core/errors.js';
export { escapedLength } from './core/escaped-length.js';
export type { FeatureModule } from './core/feature-modules.js';
export { Housekeeping, type Sweep } from './core/housekeeping.js';
export { IDS, parseId, uuidV7Ids, type Id, type Ids } from './core/ids.js';
export { LOGGER, type Logger } from './core/logger.js';
export { Occupancy } from './core/occupancy.js';
export type { CoreOptions, StrataOptions } from './core/options.js';
export { chunksOf, Pacer } from './core/pacer.js';
export {
  MAX_PAGE_SIZE,
  Pager,
  pagerById,
  pageSize,
  type Page,
  type PageRequest,
  type PageResult,
  type Slice,
} from './core/paging.js';
export { RANDOM, randomInteger, type Random } from './core/random.js';
export type { ReadAllowance, Weight } from './core/read-allowance.js';
export { ensure, found, inTurn, mapping, steps, type Stored } from './core/results.js';
export { characterCount, shorten, foldCase, isStorable } from './core/text.js';
export { canonicalTimeZone, replacementTimeZone } from './core/time-zone.js';
export type { Round } from './core/waker.js';
export { Turns } from './core/turns.js';
export { runLocking, UNIT_OF_WORK, type UnitOfWork } from './core/unit-of-work.js';
export {
  formatCount,
  integer,
  parsedText,
  storableText,
  text,
  timeZone,
  trimmedText,
  uuid,
  validate,
  withChanges,
  type Nullable,
} from './core/validation.js';

export { DatabaseModule } from './database/database.module.js';
export type { FeatureSchema } from './database/feature-schema.js';
export { MemoryStore } from './database/memory/memory-store.js';
export { MemoryTable } from './database/memory/memory-table.js';
export { sliceBy, sliceById } from './database/memory/slices.js';
export { column, nullable, ownedByUser, primary, writeOnly } from './database/sql/columns.js';
export { createTable, ownerKey } from './database/sql/create-table.js';
export { SqlStore, type SqlConnection } from './database/sql/sql-store.js';
export { SqlTable } from './database/sql/sql-table.js';
export { Where } from './database/sql/where.js';
export { provideRepository, STORE, type Store } from './database/store.js';

export { Background, type BackgroundJob } from './events/background.js';
export { accessTopic, EVENT_BUS, GAP, type EventBus, type Listener, type Topic } from './events/event-bus.js';
export { Feed } from './events/feed.js';
export { LocalEventBus } from './events/local-event-bus.js';

export { AccessGuard, Locked, Me, OpenToApiTokens, Public } from './graphql/access.guard.js';
export { connectionType, PageArgs } from './graphql/connection.types.js';
export { Address, type RequestContext } from './graphql/context.js';
export { DomainErrorFilter } from './graphql/domain-error.filter.js';
export { Cost, Derived, enumType, eventItself, IdArg, LongText, Secret } from './graphql/fields.js';
export { HostSchema } from './graphql/host-schema.js';
export { allowanceOf, type ReadRefusal } from './graphql/limits/operation-allowance.js';
export { Relation, type Related } from './graphql/relation.js';
export { DateTimeScalar, textScalar } from './graphql/scalars.js';
export { StrataTypes } from './graphql/strata-types.js';
export { DomainException, unwrap } from './graphql/unwrap.js';
export type { Site } from './http/feature-routes.js';
export type { Exchange } from './http/route.js';
export { readBody } from './http/read-body.js';
export type { Reply } from './http/route.js';
export type { Method } from './http/route.js';
export { FeatureRoutes } from './http/feature-routes.js';
export type { Route } from './http/route.js';
export { pathOf } from './http/route.js';
export { isWorthCompressing, compress } from './http/compress.js';
export { chooseCoding } from './http/accept-encoding.js';
