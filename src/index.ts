// `strata-server`: what an application needs to use Strata. `strata-server/kit` is for writing a feature.
// A name that is added here has to keep working for ever. docs/stability.md has the rules.

// The server.
export { StrataModule, FEATURES, type Features, type AsyncOptions } from './app.module.js';
export type { StrataOptions, CoreOptions } from './platform/modules/options.js';
export type { FeatureModule } from './platform/modules/feature-modules.js';
export { HostSchema } from './platform/graphql/schema/host-schema.js';

// These six modules were released as layers too, so they come with the types of both.
export {
  UsersModule,
  AuthModule,
  TodosModule,
  TodoFilesModule,
  ChallengesModule,
  GamesModule,
} from './compat/layers.js';

// What every service takes and gives.
export type { Actor, Role, UserId } from './platform/identity/actor.js';
export type { Page, PageRequest, Slice } from './platform/paging/paging.js';
export type { Stored } from './platform/results/results.js';

// Errors. A repository reports an outage with `storeUnavailable`.
export {
  type DomainError,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type FieldError,
  type LimitExceeded,
  type NotFound,
  type RateLimited,
  type StoreUnavailable,
  type Unauthenticated,
  storeUnavailable,
} from './platform/results/errors.js';

// Time, ids, randomness and the log, which a host may override.
export { CLOCK, type Clock, type Instant } from './platform/time/clock.js';
export { IDS, type Id, type Ids } from './platform/random/ids.js';
export { RANDOM, type Random } from './platform/random/random.js';
export { LOGGER, type Logger } from './platform/observability/logger.js';

// Accounts.
export {
  UserService,
  RegistrationService,
  type User,
  type Account,
  type Player,
  PASSWORD_HASHER,
  type PasswordHasher,
  USER_REPOSITORY,
  type UserRepository,
  USAGE_REPOSITORY,
  type UsageRepository,
} from './features/users/index.js';
export {
  AuthService,
  SessionService,
  type Session,
  type Throttle,
  SESSION_REPOSITORY,
  type SessionRepository,
  THROTTLE_REPOSITORY,
  type ThrottleRepository,
} from './features/auth/index.js';
export {
  ApiTokensModule,
  ApiTokenService,
  type ApiToken,
  type TokenScope,
  API_TOKEN_REPOSITORY,
  type ApiTokenRepository,
} from './features/api-tokens/index.js';

// Todos and lists.
export {
  TodoService,
  TodoListService,
  TodoQueryService,
  TodoOrderService,
  OccurrenceService,
  CompletionService,
  TagService,
  TrashService,
  ActivityService,
  UndoService,
  SyncService,
  type Todo,
  type TodoId,
  type NewTodo,
  type TodoChanges,
  type Priority,
  type TodoList,
  type TodoListId,
  type ListRole,
  type EditError,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from './features/todos/index.js';
export { TODO_REPOSITORY, type TodoRepository } from './features/todos/ports/todo.repository.js';
export {
  TODO_LIST_REPOSITORY,
  type TodoListRepository,
} from './features/todos/ports/todo-list.repository.js';
export type { Due } from './calendar/due.js';
export type { Recurrence } from './calendar/recurrence.js';
export { QuickAddService } from './features/quick-add/index.js';

// Files, CalDAV, sharing and reminders, which build on todos.
export { ImportService, ExportService } from './features/todo-files/index.js';
export { CaldavModule } from './features/caldav/index.js';
export {
  SharingModule,
  SharingService,
  AssignmentService,
  type Membership,
  MEMBERSHIP_REPOSITORY,
  type MembershipRepository,
} from './features/sharing/index.js';
export {
  RemindersModule,
  ReminderService,
  NotificationService,
  ChannelService,
  type Notification,
  type Channel,
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
  CHANNEL_REPOSITORY,
  type ChannelRepository,
  DELIVERY_REPOSITORY,
  type DeliveryRepository,
  TIMETABLE_REPOSITORY,
  type TimetableRepository,
} from './features/reminders/index.js';

// Times-table practice and classes.
export {
  ChallengeService,
  AttemptService,
  CheckService,
  ProgressService,
  LeaderboardService,
  VisibilityService,
  type Challenge,
  type Attempt,
  type PracticeStats,
  type LeaderboardRow,
  CHALLENGE_SELECTOR,
  type ChallengeSelector,
  CHALLENGE_REPOSITORY,
  type ChallengeRepository,
  ATTEMPT_REPOSITORY,
  type AttemptRepository,
  CHECK_REPOSITORY,
  type CheckRepository,
  PROGRESS_REPOSITORY,
  type ProgressRepository,
  ABSENCE_REPOSITORY,
  type AbsenceRepository,
} from './features/challenges/index.js';
export {
  ClassesModule,
  ClassService,
  RosterService,
  type PracticeClass,
  CLASS_REPOSITORY,
  type ClassRepository,
} from './features/classes/index.js';

// Tic-tac-toe.
export {
  GameService,
  type Game,
  OPPONENT,
  type Opponent,
  GAME_REPOSITORY,
  type GameRepository,
} from './features/games/index.js';

// Every other name that has been released, each marked as deprecated.
export * from './compat/index.js';
