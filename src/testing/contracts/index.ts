import type { TestingModule, TestingModuleBuilder } from '@nestjs/testing';
import { attemptContract, challengeContract } from '../../features/challenges/testing/challenge.contract.js';
import { storeUser, type Bench, type Contract } from './contract.js';
import { gameContract } from '../../features/games/testing/game.contract.js';
import { progressContract } from '../../features/challenges/testing/progress.contract.js';
import { sessionContract, throttleContract } from '../../features/auth/testing/session.contract.js';
import { todoContract } from '../../features/todos/testing/todo.contract.js';
import { todoListContract } from '../../features/todos/testing/todo-list.contract.js';
import { todoQueryContract } from '../../features/todos/testing/todo-query.contract.js';
import { unitOfWorkContract } from './unit-of-work.contract.js';
import { userContract } from '../../features/users/testing/user.contract.js';

/** Every custom store must pass these. A new feature's cases go in `contracts`, so this list never grows. */
const CONTRACTS = {
  UnitOfWork: unitOfWorkContract,
  UserRepository: userContract,
  SessionRepository: sessionContract,
  ThrottleRepository: throttleContract,
  TodoRepository: { ...todoContract, ...todoQueryContract },
  TodoListRepository: todoListContract,
  ChallengeRepository: challengeContract,
  AttemptRepository: attemptContract,
  ProgressRepository: progressContract,
  GameRepository: gameContract,
};

export interface ContractOptions {
  /** Takes these functions from Jest, Vitest or `node:test`, where the hooks are `before` and `after`. */
  readonly runner: {
    readonly describe: (name: string, suite: () => void) => unknown;
    readonly it: (name: string, test: () => Promise<void>) => unknown;
    readonly beforeAll: (hook: () => Promise<void>) => unknown;
    readonly afterAll: (hook: () => Promise<void>) => unknown;
  };
  /** Builds the module to check, on an empty store: `createTestingModule()` with your overrides. */
  readonly module: () => TestingModuleBuilder | Promise<TestingModuleBuilder>;
  /** Chooses which of Strata's contracts run. The default is all of them. */
  readonly only?: readonly (keyof typeof CONTRACTS)[];
  /** Adds a feature's own cases by name. They replace Strata's, unless `only` names some of those. */
  readonly contracts?: Readonly<Record<string, Contract>>;
}

/** Declares the tests that every store must pass. Strata's own three stores pass the same ones. */
export function describeRepositoryContracts({ runner, module, only, contracts }: ContractOptions): void {
  runner.describe('the repository contracts', () => {
    let compiled: TestingModule | undefined;
    runner.beforeAll(async () => void (compiled = await (await module()).compile()));
    runner.afterAll(async () => compiled?.close());
    const get: Bench['get'] = (key) => (compiled as TestingModule).get(key);

    const names = only ?? (contracts ? [] : (Object.keys(CONTRACTS) as (keyof typeof CONTRACTS)[]));
    const chosen = { ...Object.fromEntries(names.map((name) => [name, CONTRACTS[name]])), ...contracts };
    for (const [name, contract] of Object.entries<Contract>(chosen)) {
      for (const [behaviour, check] of Object.entries(contract)) {
        runner.it(`${name} ${behaviour}`, async () =>
          check({ get, owner: (await storeUser(get)).id, stranger: (await storeUser(get)).id }),
        );
      }
    }
  });
}
