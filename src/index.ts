// Whatever is exported here has to keep working. src/index.spec.ts lists it.

export { AppLayer, StrataModule, type StrataOptions } from './app.module.js';

export type { Actor, Role, UserId } from './platform/core/actor.js';
export { CLOCK, type Clock, type Instant } from './platform/core/clock.js';
export {
  storeUnavailable,
  type Conflict,
  type DomainError,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type RateLimited,
  type StoreUnavailable,
  type Unauthenticated,
} from './platform/core/errors.js';
export { IDS, type Id, type Ids } from './platform/core/ids.js';
export { LOGGER, type Logger } from './platform/core/logger.js';
export type { Page, PageRequest, Slice } from './platform/core/paging.js';
export { RANDOM, type Random } from './platform/core/random.js';
export type { Stored } from './platform/core/results.js';
export { UNIT_OF_WORK, type UnitOfWork } from './platform/core/unit-of-work.js';

export { EVENT_BUS, GAP, type EventBus } from './platform/events/event-bus.js';

export { Public } from './platform/graphql/access.guard.js';
export { Me } from './platform/graphql/context.js';
export { unwrap } from './platform/graphql/unwrap.js';

export { PASSWORD_HASHER, type PasswordHasher } from './features/users/password-hasher.js';
export { RegistrationService } from './features/users/registration.service.js';
export { aliasKey, type Account, type Player, type User } from './features/users/user.js';
export { USER_REPOSITORY, type UserRepository } from './features/users/user.repository.js';
export { UserService } from './features/users/user.service.js';
export { UsersModule } from './features/users/users.module.js';

export { AuthModule } from './features/auth/auth.module.js';
export { AuthService } from './features/auth/auth.service.js';
export type { Session } from './features/auth/session.js';
export { SESSION_REPOSITORY, type SessionRepository } from './features/auth/session.repository.js';
export { SessionService } from './features/auth/session.service.js';
export {
  THROTTLE_REPOSITORY,
  type Throttle,
  type ThrottleRepository,
} from './features/auth/throttle/throttle.repository.js';

export type { TodoList, TodoListId } from './features/todos/lists/todo-list.js';
export {
  TODO_LIST_REPOSITORY,
  type TodoListRepository,
} from './features/todos/lists/todo-list.repository.js';
export { TodoListService } from './features/todos/lists/todo-list.service.js';
export { searchText, tagKey } from './features/todos/matching.js';
export { TodoOrderService } from './features/todos/order/todo-order.service.js';
export {
  dueKey,
  dueKind,
  keyOf,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from './features/todos/queries/todo-query.js';
export { TodoQueryService } from './features/todos/queries/todo-query.service.js';
export type { Todo, TodoId } from './features/todos/todo.js';
export { TODO_REPOSITORY, type TodoRepository } from './features/todos/todo.repository.js';
export { TodoService } from './features/todos/todo.service.js';
export { TodosModule } from './features/todos/todos.module.js';

export { ExportService } from './features/todo-files/export.service.js';
export { ImportService } from './features/todo-files/import/import.service.js';
export { TodoFilesModule } from './features/todo-files/todo-files.module.js';

export type { Attempt, AttemptId } from './features/challenges/attempts/attempt.js';
export {
  ATTEMPT_REPOSITORY,
  type AttemptRepository,
} from './features/challenges/attempts/attempt.repository.js';
export { AttemptService } from './features/challenges/attempts/attempt.service.js';
export type { Challenge, ChallengeId } from './features/challenges/challenge.js';
export {
  CHALLENGE_REPOSITORY,
  type ChallengeRepository,
} from './features/challenges/challenge.repository.js';
export { ChallengeService } from './features/challenges/challenge.service.js';
export { ChallengesModule } from './features/challenges/challenges.module.js';
export { LeaderboardService } from './features/challenges/leaderboard/leaderboard.service.js';
export type { Knowledge } from './features/challenges/model/knowledge.js';
export {
  CHALLENGE_SELECTOR,
  type ChallengeSelector,
  type Situation,
} from './features/challenges/model/selector.js';
export {
  PROGRESS_REPOSITORY,
  type ProgressRepository,
} from './features/challenges/progress/progress.repository.js';
export { ProgressService } from './features/challenges/progress/progress.service.js';
export type { Score } from './features/challenges/progress/score.js';

export type { Game, GameId } from './features/games/game.js';
export { GAME_REPOSITORY, type GameRepository } from './features/games/game.repository.js';
export { GameService } from './features/games/game.service.js';
export { GamesModule } from './features/games/games.module.js';
export { OPPONENT, type Opponent } from './features/games/rules/opponent.js';
