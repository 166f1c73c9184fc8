export {
  createTestingModule,
  describeRepositoryContracts,
  GraphqlClient,
  seededRandom,
  TEST_PASSWORD,
  TestApp,
  TestClock,
} from 'strata-server/testing';
export type { ContractOptions, GraphqlReply, SignedInClient, TestingOptions } from 'strata-server/testing';
