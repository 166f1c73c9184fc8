export { seededRandom } from '../platform/random/random.js';
export type { Bench, Contract } from './contracts/contract.js';
export { describeRepositoryContracts, type ContractOptions } from './contracts/index.js';
export { GraphqlClient, TEST_PASSWORD, type GraphqlReply, type SignedInClient } from './graphql-client.js';
export { TestApp } from './test-app.js';
export { TestClock } from './test-clock.js';
export {
  coreProviders,
  createTestingModule,
  memoryRepositories,
  type TestingOptions,
} from './testing-module.js';
export { todoProviders } from './todo-providers.js';
