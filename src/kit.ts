// `strata-server/kit`: what a feature is written with, beside the services and types of `strata-server`.
// A name that is added here has to keep working for ever. docs/stability.md has the rules.

// Typed tokens.
export { Inject, token, type Token } from './layer/index.js';

// Tables and transactions.
export { DatabaseModule } from './platform/database/database.module.js';
export type { FeatureSchema } from './platform/database/feature-schema.js';
export { provideRepository, STORE, type Store } from './platform/database/store.js';
export { UNIT_OF_WORK, type UnitOfWork } from './platform/database/unit-of-work.js';
export { MemoryStore } from './platform/database/memory/memory-store.js';
export { MemoryTable } from './platform/database/memory/memory-table.js';
export { sliceBy, sliceById } from './platform/database/memory/slices.js';
export { SqlStore, type SqlConnection } from './platform/database/sql/sql-store.js';
export { SqlTable } from './platform/database/sql/sql-table.js';
export { Where } from './platform/database/sql/where.js';
export { column, nullable, primary, ownedByUser } from './platform/database/sql/columns.js';
export { createTable, ownerKey } from './platform/database/sql/create-table.js';

// Settings.
export { provideSettings } from './platform/config/feature-settings.js';
export { choiceVariable } from './platform/config/variables.js';

// Results, errors and permissions.
export { ensure, found, steps, inTurn } from './platform/results/results.js';
export {
  conflict,
  forbidden,
  invalidField,
  invalidInput,
  limitExceeded,
  notFound,
  rateLimited,
  unauthenticated,
  type CodedError,
} from './platform/results/errors.js';
export { requireAdmin, requireSelfOrAdmin } from './platform/identity/actor.js';

// Validation and ids.
export { validate, text, trimmedText, integer, uuid } from './platform/text/validation.js';
export { parseId, uuidV7Ids } from './platform/random/ids.js';

// Events, which listeners hear after the commit.
export { EVENT_BUS, type EventBus, type Topic, GAP } from './platform/events/event-bus.js';
export { Feed } from './platform/events/feed.js';

// Changing todos and lists, and keeping in step with them.
export {
  TodoTransactions,
  type TodoTransaction,
  withFacet,
  OnTodoChange,
  type Change,
  BeforeListDeleted,
  OnUndo,
} from './features/todos/index.js';

// Other hooks: decorators for the methods of a provider.
export {
  OnUserDeleted,
  BeforeUserDeleted,
  LocksForUserDeletion,
  OnTimeZoneChanged,
  OnFeatureReturned,
} from './features/users/index.js';
export { OnPasswordChanged } from './features/auth/index.js';
export { OnInvitation } from './features/sharing/index.js';
export { ProvidesTables } from './features/challenges/index.js';
export { AuthenticatesTokens } from './platform/identity/token-authenticator.js';

// Background work.
export { OnHousekeeping } from './platform/background/housekeeping.js';
export { Background, BackgroundWork } from './platform/background/background.js';

// Routes beside GraphQL.
export { ProvidesRoutes, type Site } from './platform/http/feature-routes.js';
export type { Route, Exchange, Reply } from './platform/http/route.js';
export { readBody } from './platform/http/read-body.js';

// Paging.
export { Pager, pagerById, type PageResult } from './platform/paging/paging.js';
export { PageArgs, connectionType } from './platform/graphql/schema/connection.types.js';

// Resolvers: access, arguments, fields and relations.
export { Me, Public, Locked, OpenToApiTokens } from './platform/graphql/access/access.guard.js';
export { Address, type RequestContext } from './platform/graphql/context.js';
export { Cost, IdArg, enumType, eventItself } from './platform/graphql/schema/fields.js';
export { Relation, type Related } from './platform/graphql/schema/relation.js';
export { DateTimeScalar, textScalar } from './platform/graphql/schema/scalars.js';
export { StrataTypes } from './platform/graphql/schema/strata-types.js';
export { unwrap, DomainException } from './platform/graphql/errors/unwrap.js';

// Strata's GraphQL types, to return or to add a field to.
export { UserType, PlayerType } from './features/users/index.js';
export { TodoType, TodoListType } from './features/todos/index.js';
export { ChallengeType, AttemptType } from './features/challenges/index.js';
export { PracticeClassType } from './features/classes/index.js';
export { GameType } from './features/games/index.js';
