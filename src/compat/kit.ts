// Names that `strata-server/kit` now exports. They are the same values and types.

export {
  /** @deprecated Import it from `strata-server/kit`. */
  Inject,
  /** @deprecated Import it from `strata-server/kit`. */
  token,
  /** @deprecated Import it from `strata-server/kit`. */
  type Token,
  /** @deprecated Import it from `strata-server/kit`. */
  provideSettings,
  /** @deprecated Import it from `strata-server/kit`. */
  choiceVariable,
  /** @deprecated Import it from `strata-server/kit`. */
  requireAdmin,
  /** @deprecated Import it from `strata-server/kit`. */
  requireSelfOrAdmin,
  /** @deprecated Import it from `strata-server/kit`. */
  conflict,
  /** @deprecated Import it from `strata-server/kit`. */
  forbidden,
  /** @deprecated Import it from `strata-server/kit`. */
  invalidField,
  /** @deprecated Import it from `strata-server/kit`. */
  invalidInput,
  /** @deprecated Import it from `strata-server/kit`. */
  limitExceeded,
  /** @deprecated Import it from `strata-server/kit`. */
  notFound,
  /** @deprecated Import it from `strata-server/kit`. */
  rateLimited,
  /** @deprecated Import it from `strata-server/kit`. */
  unauthenticated,
  /** @deprecated Import it from `strata-server/kit`. */
  type CodedError,
  /** @deprecated Import it from `strata-server/kit`. */
  parseId,
  /** @deprecated Import it from `strata-server/kit`. */
  uuidV7Ids,
  /** @deprecated Import it from `strata-server/kit`. */
  Pager,
  /** @deprecated Import it from `strata-server/kit`. */
  pagerById,
  /** @deprecated Import it from `strata-server/kit`. */
  type PageResult,
  /** @deprecated Import it from `strata-server/kit`. */
  ensure,
  /** @deprecated Import it from `strata-server/kit`. */
  found,
  /** @deprecated Import it from `strata-server/kit`. */
  inTurn,
  /** @deprecated Import it from `strata-server/kit`. */
  steps,
  /** @deprecated Import it from `strata-server/kit`. */
  UNIT_OF_WORK,
  /** @deprecated Import it from `strata-server/kit`. */
  type UnitOfWork,
  /** @deprecated Import it from `strata-server/kit`. */
  integer,
  /** @deprecated Import it from `strata-server/kit`. */
  text,
  /** @deprecated Import it from `strata-server/kit`. */
  trimmedText,
  /** @deprecated Import it from `strata-server/kit`. */
  uuid,
  /** @deprecated Import it from `strata-server/kit`. */
  validate,
  /** @deprecated Import it from `strata-server/kit`. */
  DatabaseModule,
  /** @deprecated Import it from `strata-server/kit`. */
  type FeatureSchema,
  /** @deprecated Import it from `strata-server/kit`. */
  MemoryStore,
  /** @deprecated Import it from `strata-server/kit`. */
  MemoryTable,
  /** @deprecated Import it from `strata-server/kit`. */
  sliceBy,
  /** @deprecated Import it from `strata-server/kit`. */
  sliceById,
  /** @deprecated Import it from `strata-server/kit`. */
  column,
  /** @deprecated Import it from `strata-server/kit`. */
  nullable,
  /** @deprecated Import it from `strata-server/kit`. */
  ownedByUser,
  /** @deprecated Import it from `strata-server/kit`. */
  primary,
  /** @deprecated Import it from `strata-server/kit`. */
  createTable,
  /** @deprecated Import it from `strata-server/kit`. */
  ownerKey,
  /** @deprecated Import it from `strata-server/kit`. */
  SqlStore,
  /** @deprecated Import it from `strata-server/kit`. */
  type SqlConnection,
  /** @deprecated Import it from `strata-server/kit`. */
  SqlTable,
  /** @deprecated Import it from `strata-server/kit`. */
  Where,
  /** @deprecated Import it from `strata-server/kit`. */
  provideRepository,
  /** @deprecated Import it from `strata-server/kit`. */
  STORE,
  /** @deprecated Import it from `strata-server/kit`. */
  type Store,
  /** @deprecated Import it from `strata-server/kit`. */
  EVENT_BUS,
  /** @deprecated Import it from `strata-server/kit`. */
  GAP,
  /** @deprecated Import it from `strata-server/kit`. */
  type EventBus,
  /** @deprecated Import it from `strata-server/kit`. */
  type Topic,
  /** @deprecated Import it from `strata-server/kit`. */
  Feed,
  /** @deprecated Import it from `strata-server/kit`. */
  Locked,
  /** @deprecated Import it from `strata-server/kit`. */
  Me,
  /** @deprecated Import it from `strata-server/kit`. */
  OpenToApiTokens,
  /** @deprecated Import it from `strata-server/kit`. */
  Public,
  /** @deprecated Import it from `strata-server/kit`. */
  connectionType,
  /** @deprecated Import it from `strata-server/kit`. */
  PageArgs,
  /** @deprecated Import it from `strata-server/kit`. */
  Address,
  /** @deprecated Import it from `strata-server/kit`. */
  type RequestContext,
  /** @deprecated Import it from `strata-server/kit`. */
  Cost,
  /** @deprecated Import it from `strata-server/kit`. */
  enumType,
  /** @deprecated Import it from `strata-server/kit`. */
  eventItself,
  /** @deprecated Import it from `strata-server/kit`. */
  IdArg,
  /** @deprecated Import it from `strata-server/kit`. */
  Relation,
  /** @deprecated Import it from `strata-server/kit`. */
  type Related,
  /** @deprecated Import it from `strata-server/kit`. */
  DateTimeScalar,
  /** @deprecated Import it from `strata-server/kit`. */
  textScalar,
  /** @deprecated Import it from `strata-server/kit`. */
  StrataTypes,
  /** @deprecated Import it from `strata-server/kit`. */
  DomainException,
  /** @deprecated Import it from `strata-server/kit`. */
  unwrap,
  /** @deprecated Import it from `strata-server/kit`. */
  type Exchange,
  /** @deprecated Import it from `strata-server/kit`. */
  readBody,
  /** @deprecated Import it from `strata-server/kit`. */
  type Reply,
  /** @deprecated Import it from `strata-server/kit`. */
  type Route,
  /** @deprecated Import it from `strata-server/kit`. */
  AttemptType,
  /** @deprecated Import it from `strata-server/kit`. */
  ChallengeType,
  /** @deprecated Import it from `strata-server/kit`. */
  PracticeClassType,
  /** @deprecated Import it from `strata-server/kit`. */
  GameType,
  /** @deprecated Import it from `strata-server/kit`. */
  TodoListType,
  /** @deprecated Import it from `strata-server/kit`. */
  TodoType,
  /** @deprecated Import it from `strata-server/kit`. */
  PlayerType,
  /** @deprecated Import it from `strata-server/kit`. */
  UserType,
} from '../kit.js';
