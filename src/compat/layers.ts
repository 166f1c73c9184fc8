// Keeps the programs working that use the application, or a feature module, as a layer.
import * as auth from '../features/auth/index.js';
import * as challenges from '../features/challenges/index.js';
import * as games from '../features/games/index.js';
import * as files from '../features/todo-files/index.js';
import * as todos from '../features/todos/index.js';
import * as users from '../features/users/index.js';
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

type Users =
  | users.UserService
  | users.RegistrationService
  | users.Departures
  | users.UserRepository
  | users.PasswordHasher;
export const UsersModule = users.UsersModule as Both<typeof users.UsersModule, Core, Users>;

export const AuthModule = auth.AuthModule as Both<
  typeof auth.AuthModule,
  Exclude<Core, Ids> | LiveSettings | users.RegistrationService | users.UserRepository | users.PasswordHasher,
  auth.AuthService | auth.SessionService | auth.ThrottleService | Authenticator
>;

type Stores = todos.TodoRepository | todos.TodoListRepository;
type Lent = Stores | todos.TodoListService | todos.TodoEvents | todos.TodoTree;
export const TodosModule = todos.TodosModule as Both<
  typeof todos.TodosModule,
  Core,
  Lent | todos.TodoService | todos.TodoQueryService | todos.TodoOrderService
>;

export const TodoFilesModule = files.TodoFilesModule as Both<
  typeof files.TodoFilesModule,
  Exclude<Core, Store | EventBus> | Lent,
  files.ImportService | files.ExportService
>;

export const ChallengesModule = challenges.ChallengesModule as Both<
  typeof challenges.ChallengesModule,
  Core | Random | Logger | users.UserService,
  | challenges.ChallengeService
  | challenges.AttemptService
  | challenges.ProgressService
  | challenges.LeaderboardService
>;

export const GamesModule = games.GamesModule as Both<
  typeof games.GamesModule,
  Core | Random | users.UserService | users.Departures,
  games.GameService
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
