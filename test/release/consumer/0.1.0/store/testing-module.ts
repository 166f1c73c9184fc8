import {
  ATTEMPT_REPOSITORY,
  CHALLENGE_REPOSITORY,
  GAME_REPOSITORY,
  PROGRESS_REPOSITORY,
  SESSION_REPOSITORY,
  THROTTLE_REPOSITORY,
  TODO_LIST_REPOSITORY,
  TODO_REPOSITORY,
  UNIT_OF_WORK,
  USER_REPOSITORY,
} from 'strata-server';
import { createTestingModule } from 'strata-server/testing';
import { attemptRepository } from './attempts.js';
import { challengeRepository } from './challenges.js';
import type { MapDatabase } from './database.js';
import { gameRepository } from './games.js';
import { progressRepository } from './progress.js';
import { sessionRepository } from './sessions.js';
import { throttleRepository } from './throttles.js';
import { todoListRepository } from './todo-lists.js';
import { todoRepository } from './todos.js';
import { userRepository } from './users.js';

const REPOSITORIES = [
  [USER_REPOSITORY, userRepository],
  [SESSION_REPOSITORY, sessionRepository],
  [THROTTLE_REPOSITORY, throttleRepository],
  [TODO_LIST_REPOSITORY, todoListRepository],
  [TODO_REPOSITORY, todoRepository],
  [CHALLENGE_REPOSITORY, challengeRepository],
  [ATTEMPT_REPOSITORY, attemptRepository],
  [PROGRESS_REPOSITORY, progressRepository],
  [GAME_REPOSITORY, gameRepository],
] as const;

/** Strata with every released part of its store replaced. */
export function testingModuleOn(database: MapDatabase) {
  const builder = createTestingModule().overrideProvider(UNIT_OF_WORK).useValue(database);
  for (const [key, create] of REPOSITORIES) builder.overrideProvider(key).useValue(create(database));
  return builder;
}
