import { gives, value, type Contract } from '../../../testing/contracts/contract.js';
import { USAGE_REPOSITORY } from '../quota/usage.repository.js';

export const usageContract: Contract = {
  async "keeps each user's total, beyond 32 bits and never below zero"({ get, owner, stranger }) {
    const usage = get(USAGE_REPOSITORY);
    await gives(usage.add(owner, -5), 0);
    await gives(usage.add(owner, 2 ** 40), 2 ** 40);
    await gives(usage.add(stranger, 7), 7);
    await gives(usage.add(owner, -1), 2 ** 40 - 1);
    await gives(usage.add(owner, -(2 ** 41)), 0);
    await value(usage.remove(stranger));
    await gives(usage.add(stranger, 1), 1);
  },
};
