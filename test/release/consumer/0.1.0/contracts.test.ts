import { after, before, describe, it } from 'node:test';
import {
  createTestingModule,
  describeRepositoryContracts,
  type ContractOptions,
} from 'strata-server/testing';
import { MapDatabase } from './store/database.js';
import { testingModuleOn } from './store/testing-module.js';

const runner: ContractOptions['runner'] = { describe, it, beforeAll: before, afterAll: after };

describeRepositoryContracts({ runner, module: () => testingModuleOn(new MapDatabase()) });

describeRepositoryContracts({
  runner,
  module: () => createTestingModule({ settings: { DATABASE_URL: 'sqlite:contracts.db' } }),
  only: [
    'UnitOfWork',
    'UserRepository',
    'SessionRepository',
    'ThrottleRepository',
    'TodoRepository',
    'TodoListRepository',
    'ChallengeRepository',
    'AttemptRepository',
    'ProgressRepository',
    'GameRepository',
  ],
});
