// Keeps the programs working that use the application, or a feature module, as a layer.
import { AuthModule as PlainAuthModule } from '../features/auth/auth.module.js';
import type { AuthService, SessionService, ThrottleService } from '../features/auth/index.js';
import { ChallengesModule as PlainChallengesModule } from '../features/challenges/challenges.module.js';
import type {
  AttemptService,
  ChallengeService,
  LeaderboardService,
  ProgressService,
} from '../features/challenges/index.js';
import { GamesModule as PlainGamesModule } from '../features/games/games.module.js';
import type { GameService } from '../features/games/index.js';
import type { ExportService, ImportService } from '../features/todo-files/index.js';
import { TodoFilesModule as PlainTodoFilesModule } from '../features/todo-files/todo-files.module.js';
import type { TodoListRepository } from '../features/todos/ports/todo-list.repository.js';
import type { TodoRepository } from '../features/todos/ports/todo.repository.js';
import type { TodoListService } from '../features/todos/services/todo-list.service.js';
import type { TodoOrderService } from '../features/todos/services/todo-order.service.js';
import type { TodoQueryService } from '../features/todos/services/todo-query.service.js';
import type { TodoService } from '../features/todos/services/todo.service.js';
import { TodosModule as PlainTodosModule } from '../features/todos/todos.module.js';
import type { TodoEvents } from '../features/todos/write/todo-events.js';
import type { TodoTree } from '../features/todos/write/todo-tree.js';
import type {
  PasswordHasher,
  RegistrationService,
  UserRepository,
  UserService,
} from '../features/users/index.js';
import type { UserDeletions } from '../features/users/user-hooks.js';
import { UsersModule as PlainUsersModule } from '../features/users/users.module.js';
import { Layer } from '../layer/index.js';
import { ENVIRONMENT, processEnvironment } from '../platform/config/environment.js';
import type { LiveSettings } from '../platform/config/live-settings.js';
import { CORE_LAYERS } from '../platform/core.module.js';
import { schemasOf } from '../platform/database/database.module.js';
import { SCHEMAS } from '../platform/database/feature-schema.js';
import type { Store } from '../platform/database/store.js';
import type { UnitOfWork } from '../platform/database/unit-of-work.js';
import type { EventBus } from '../platform/events/event-bus.js';
import { Hooks } from '../platform/hooks/hooks.js';
import type { Authenticator } from '../platform/identity/authenticator.js';
import type { Logger } from '../platform/observability/logger.js';
import type { Ids } from '../platform/random/ids.js';
import type { Random } from '../platform/random/random.js';
import type { Clock } from '../platform/time/clock.js';

/**
 * TypeScript infers from an intersection member by member, and a generic method would widen a layer's needs to
 * `unknown`. It reads only the last overload of each, so this adds one that says nothing and cannot be called.
 */
type SilentOverloads = Record<Exclude<keyof Layer<never, never, never>, 'types'>, (this: never) => never>;

/** What `@AlsoALayer` makes of a module. Every use of it as a layer is deprecated. */
type Both<Module, Needs, Provides> = Module & Layer<Needs, never, Provides> & SilentOverloads;
type Core = Store | UnitOfWork | EventBus | Clock | Ids;

type Users = UserService | RegistrationService | UserDeletions | UserRepository | PasswordHasher;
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
  Core | Random | UserService | UserDeletions,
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
  Layer.fromFactory(Hooks, [], () => new Hooks()),
  ...CORE_LAYERS,
  ...modules,
);
