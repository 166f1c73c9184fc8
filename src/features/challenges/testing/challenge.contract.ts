import type { Attempt } from '../attempts/attempt.js';
import { ATTEMPT_REPOSITORY } from '../attempts/attempt.repository.js';
import type { Challenge } from '../challenge.js';
import { CHALLENGE_REPOSITORY } from '../challenge.repository.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import { gives, newId, NOW, value, type Bench, type Contract } from '../../../testing/contracts/contract.js';

async function storeChallenge(
  get: Bench['get'],
  ownerId: UserId,
  fields: Partial<Challenge> = {},
): Promise<Challenge> {
  const challenge: Challenge = {
    ownerId,
    id: newId(),
    valueA: 0,
    valueB: 999,
    origin: 'CUSTOM',
    answered: false,
    createdAt: NOW,
    ...fields,
  };
  await value(get(CHALLENGE_REPOSITORY).insert(challenge));
  return challenge;
}

async function storeAttempt(get: Bench['get'], { ownerId, id: challengeId }: Challenge): Promise<Attempt> {
  const attempt: Attempt = {
    ownerId,
    id: newId(),
    challengeId,
    resultAttempt: -(2 ** 31),
    solution: 0,
    points: 10,
    newBadges: ['FIRST_CORRECT', 'GOLD'],
    createdAt: NOW,
  };
  await value(get(ATTEMPT_REPOSITORY).insert(attempt));
  return attempt;
}

export const challengeContract: Contract = {
  async 'finds, updates and removes a challenge for its owner only'({ get, owner, stranger }) {
    const challenges = get(CHALLENGE_REPOSITORY);
    const challenge = await storeChallenge(get, owner);
    await gives(challenges.find(stranger, challenge.id), undefined);
    await gives(challenges.findMany(stranger, [challenge.id]), []);
    await value(challenges.update({ ...challenge, ownerId: stranger, valueA: 5 }));
    await value(challenges.remove(stranger, challenge.id));
    await gives(challenges.findMany(owner, [challenge.id]), [challenge]);

    await value(challenges.update({ ...challenge, answered: true }));
    await gives(challenges.find(owner, challenge.id), { ...challenge, answered: true });
    await value(challenges.remove(owner, challenge.id));
    await gives(challenges.find(owner, challenge.id), undefined);
  },

  async 'prunes only the older unanswered challenges that were generated'({ get, owner, stranger }) {
    const challenges = get(CHALLENGE_REPOSITORY);
    const custom = await storeChallenge(get, owner);
    const answered = await storeChallenge(get, owner, { origin: 'RANDOM', answered: true });
    await storeChallenge(get, stranger, { origin: 'RANDOM' });
    await storeChallenge(get, owner, { origin: 'RANDOM' });
    await storeChallenge(get, owner, { origin: 'ADAPTIVE' });
    const newest = await storeChallenge(get, owner, { origin: 'RANDOM' });
    await value(challenges.pruneGenerated(owner, 3));
    await gives(challenges.count(owner, undefined), 5);
    await value(challenges.pruneGenerated(owner, 1));
    await gives(challenges.list(owner, undefined, { limit: 9 }), [newest, answered, custom]);
    await gives(challenges.count(stranger, undefined), 1);
  },

  async 'lists challenges newest first, by whether they are answered'({ get, owner, stranger }) {
    const challenges = get(CHALLENGE_REPOSITORY);
    const first = await storeChallenge(get, owner);
    const answered = await storeChallenge(get, owner, { answered: true });
    const last = await storeChallenge(get, owner);
    await storeChallenge(get, stranger);
    await gives(challenges.list(owner, undefined, { limit: 2 }), [last, answered]);
    await gives(challenges.list(owner, false, { limit: 9, after: last.id }), [first]);
    await gives(challenges.count(owner, true), 1);
    await gives(challenges.count(owner, undefined), 3);
  },
};

export const attemptContract: Contract = {
  async 'lists attempts newest first, for their owner only'({ get, owner, stranger }) {
    const attempts = get(ATTEMPT_REPOSITORY);
    const challenge = await storeChallenge(get, owner);
    const [first, second] = [await storeAttempt(get, challenge), await storeAttempt(get, challenge)];
    await gives(attempts.list(owner, { limit: 9 }), [second, first]);
    await gives(attempts.list(owner, { limit: 9, after: second.id }), [first]);
    await gives(attempts.find(owner, first.id), first);
    await gives(attempts.find(stranger, first.id), undefined);
    await gives(attempts.count(stranger), 0);
  },

  async 'loses attempts and challenges with their user'({ get, owner }) {
    await storeAttempt(get, await storeChallenge(get, owner));
    await gives(get(ATTEMPT_REPOSITORY).count(owner), 1);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(get(ATTEMPT_REPOSITORY).count(owner), 0);
    await gives(get(CHALLENGE_REPOSITORY).count(owner, undefined), 0);
  },
};
