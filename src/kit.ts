// `strata-server/kit`: what a feature is written with, beside the services and types of `strata-server`.
// A name that is added here has to keep working for ever. docs/stability.md has the rules.

// Typed tokens.
export { Inject, token, type Token } from './layer/index.js';

// Tables and transactions.
export { DatabaseModule } from './platform/database/database.module.js';
export type { FeatureSchema } from './platform/database/feature-schema.js';
export { provideRepository, STORE, type Store } from './platform/database/store.js';
export { UNIT_OF_WORK, type UnitOfWork } from './platform/core/unit-of-work.js';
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
export { ensure, found, steps, inTurn } from './platform/core/results.js';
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
} from './platform/core/errors.js';
export { requireAdmin, requireSelfOrAdmin } from './platform/core/actor.js';

// Validation and ids.
export { validate, text, trimmedText, integer, uuid } from './platform/core/validation.js';
export { parseId, uuidV7Ids } from './platform/core/ids.js';

// Events, which listeners hear after the commit.
export { EVENT_BUS, type EventBus, type Topic, GAP } from './platform/events/event-bus.js';
export { Feed } from './platform/events/feed.js';

// Routes beside GraphQL.
export type { Route, Exchange, Reply } from './platform/http/route.js';
export { readBody } from './platform/http/read-body.js';

// Paging.
export { Pager, pagerById, type PageResult } from './platform/core/paging.js';
export { PageArgs, connectionType } from './platform/graphql/connection.types.js';

// Resolvers: access, arguments, fields and relations.
export { Me, Public, Locked, OpenToApiTokens } from './platform/graphql/access.guard.js';
export { Address, type RequestContext } from './platform/graphql/context.js';
export { Cost, IdArg, enumType, eventItself } from './platform/graphql/fields.js';
export { Relation, type Related } from './platform/graphql/relation.js';
export { DateTimeScalar, textScalar } from './platform/graphql/scalars.js';
export { StrataTypes } from './platform/graphql/strata-types.js';
export { unwrap, DomainException } from './platform/graphql/unwrap.js';

// Strata's GraphQL types, to return or to add a field to.
export { UserType, PlayerType } from './features/users/index.js';
export { TodoType, TodoListType } from './features/todos/index.js';
export { ChallengeType, AttemptType } from './features/challenges/index.js';
export { PracticeClassType } from './features/classes/index.js';
export { GameType } from './features/games/index.js';
