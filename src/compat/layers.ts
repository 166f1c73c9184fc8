// Keeps the programs working that use the application, or a feature module, as a layer.
import {
  AuthModule as PlainAuthModule,
  type AuthService,
  type SessionService,
  type ThrottleService,
} from '../features/auth/index.js';
import {
  type AttemptService,
  type ChallengeService,
  ChallengesModule as PlainChallengesModule,
  type LeaderboardService,
  type ProgressService,
} from '../features/challenges/index.js';
import { type GameService, GamesModule as PlainGamesModule } from '../features/games/index.js';
import {
  type ExportService,
  type ImportService,
  TodoFilesModule as PlainTodoFilesModule,
} from '../features/todo-files/index.js';
import {
  type TodoEvents,
  type TodoListRepository,
  type TodoListService,
  type TodoOrderService,
  type TodoQueryService,
  type TodoRepository,
  type TodoService,
  type TodoTree,
  TodosModule as PlainTodosModule,
} from '../features/todos/index.js';
import {
  type Departures,
  type PasswordHasher,
  type RegistrationService,
  type UserRepository,
  type UserService,
  UsersModule as PlainUsersModule,
} from '../features/users/index.js';
import { Layer } from '../layer/index.js';
import { ENVIRONMENT, processEnvironment } from '../platform/config/environment.js';
import type { LiveSettings } from '../platform/config/live-settings.js';
import { CORE_LAYERS } from '../platform/core.module.js';
import type { Authenticator } from '../platform/core/authenticator.js';
import type { Clock } from '../platform/core/clock.js';
import type { Ids } from '../platform/core/ids.js';
import type { Logger } from '../platform/core/logger.js';
import type { Random } from '../platform/core/random.js';
import type { UnitOfWork } from '../platform/core/unit-of-work.js';
import { schemasOf } from '../platform/database/database.module.js';
import { SCHEMAS } from '../platform/database/feature-schema.js';
import type { Store } from '../platform/database/store.js';
import type { EventBus } from '../platform/events/event-bus.js';

/**
 * TypeScript infers from an intersection member by member, and a generic method would widen a layer's needs to
 * `unknown`. It reads only the last overload of each, so this adds one that says nothing and cannot be called.
 */
type SilentOverloads = Record<Exclude<keyof Layer<never, never, never>, 'types'>, (this: never) => never>;

/** What `@AlsoALayer` makes of a module. Every use of it as a layer is deprecated. */
type Both<Module, Needs, Provides> = Module & Layer<Needs, never, Provides> & SilentOverloads;
type Core = Store | UnitOfWork | EventBus | Clock | Ids;

type Users = UserService | RegistrationService | Departures | UserRepository | PasswordHasher;
export const UsersModule = PlainUsersModule as Both<typeof PlainUsersModule, Core, Users>;

export const AuthModule = PlainAuthModule as Both<
  typeof PlainAuthModule,
  Exclude<Core, Ids> | LiveSettings | RegistrationService | UserRepository | PasswordHasher,
  AuthService | SessionService | ThrottleService | Authenticator
>;

type Stores = TodoRepository | TodoListRepository;
type Lent = Stores | TodoListService | TodoEvents | TodoTree;
export const TodosModule = PlainTodosModule as Both<
  typeof PlainTodosModule,
  Core,
  Lent | TodoService | TodoQueryService | TodoOrderService
>;

export const TodoFilesModule = PlainTodoFilesModule as Both<
  typeof PlainTodoFilesModule,
  Exclude<Core, Store | EventBus> | Lent,
  ImportService | ExportService
>;

export const ChallengesModule = PlainChallengesModule as Both<
  typeof PlainChallengesModule,
  Core | Random | Logger | UserService,
  ChallengeService | AttemptService | ProgressService | LeaderboardService
>;

export const GamesModule = PlainGamesModule as Both<
  typeof PlainGamesModule,
  Core | Random | UserService | Departures,
  GameService
>;

const modules = [
  UsersModule,
  AuthModule,
  TodosModule,
  TodoFilesModule,
  ChallengesModule,
  GamesModule,
] as const;

/** @deprecated Import the features beside `StrataModule.forCore()`. */
export const AppLayer = Layer.make(
  Layer.fromValue(ENVIRONMENT, processEnvironment),
  Layer.fromValue(SCHEMAS, schemasOf(modules)),
  ...CORE_LAYERS,
  ...modules,
);
