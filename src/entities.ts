import { SessionEntity } from './features/auth/storage/session.entity.js';
import { ThrottleEntity } from './features/auth/storage/throttle.entity.js';
import { AttemptEntity } from './features/challenges/storage/attempt.entity.js';
import { ChallengeEntity } from './features/challenges/storage/challenge.entity.js';
import { KnowledgeEntity, ScoreEntity } from './features/challenges/storage/progress.entity.js';
import { GameEntity } from './features/games/storage/game.entity.js';
import { TodoListEntity } from './features/todos/storage/todo-list.entity.js';
import { TodoEntity } from './features/todos/storage/todo.entity.js';
import { UserEntity } from './features/users/storage/user.entity.js';

/** Apart from the application's module, so that TypeORM's CLI loads no service. */
export const ENTITIES = [
  UserEntity,
  SessionEntity,
  ThrottleEntity,
  TodoListEntity,
  TodoEntity,
  ChallengeEntity,
  AttemptEntity,
  ScoreEntity,
  KnowledgeEntity,
  GameEntity,
];
