import { createTestingModule, describeRepositoryContracts, type Contract } from '../../src/testing/index.js';
import { exportsOfFeatures } from '../support/features.js';
import { emptyStore, STORES } from '../support/stores.js';

const contracts = exportsOfFeatures<Contract>('contract')
  .flatMap((exported) => Object.entries(exported))
  .filter(([name]) => name.endsWith('Contract'));

describe.each(STORES)('on %s', (kind) => {
  describeRepositoryContracts({
    runner: { describe, it, beforeAll, afterAll },
    module: async () => createTestingModule({ settings: { DATABASE_URL: await emptyStore(kind) } }),
    only: ['UnitOfWork'],
    contracts: Object.fromEntries(contracts),
  });
});
