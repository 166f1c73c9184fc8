import type { UserId } from '../../../platform/identity/actor.js';
import { type Contract, gives, newId, NOW, value } from '../../../testing/contracts/contract.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import type { Check } from '../checks/check.js';
import { CHECK_REPOSITORY } from '../checks/check.repository.js';
import { ABSENCE_REPOSITORY } from '../leaderboard/absence.repository.js';

export const checkContract: Contract = {
  async 'finds the last finished one, and prunes only older ones that are not'({ get, owner, stranger }) {
    const checks = get(CHECK_REPOSITORY);
    const store = async (ownerId: UserId, score: number | null): Promise<Check> => {
      const check: Check = {
        ownerId,
        id: newId(),
        questions: [{ valueA: 6, valueB: 8 }],
        score,
        createdAt: NOW,
      };
      await value(checks.save({ ...check, score: null }).andThen(() => checks.save(check)));
      return check;
    };
    const foreign = await store(stranger, null);
    const [first, , last, open] = [
      await store(owner, 3),
      await store(owner, null),
      await store(owner, 0),
      await store(owner, null),
    ];
    await value(checks.pruneBefore(owner, open.id));
    await gives(checks.list(owner, 9), [open, last, first]);
    await gives(checks.lastFinished([owner, stranger]), [last]);
    await gives(checks.find(owner, foreign.id), undefined);
    await gives(checks.find(stranger, foreign.id), foreign);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(checks.list(owner, 9), []);
  },
};

export const absenceContract: Contract = {
  async 'holds a user once, until they return or are deleted'({ get, owner, stranger }) {
    const absences = get(ABSENCE_REPOSITORY);
    for (const user of [owner, owner, stranger]) await value(absences.set(user, true));
    await value(absences.set(stranger, false));
    await gives(absences.among([owner, stranger]), [owner]);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(absences.among([owner]), []);
  },
};
