import type { Session } from '../session.js';
import { SESSION_REPOSITORY } from '../session.repository.js';
import { THROTTLE_REPOSITORY } from '../throttle/throttle.repository.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import {
  gives,
  newId,
  NOW,
  same,
  value,
  type Bench,
  type Contract,
} from '../../../testing/contracts/contract.js';

async function storeSession(get: Bench['get'], ownerId: UserId, expiresAt = NOW): Promise<Session> {
  const session = { tokenHash: newId(), ownerId, expiresAt };
  await value(get(SESSION_REPOSITORY).insert(session));
  return session;
}

async function isFound(get: Bench['get'], session: Session): Promise<void> {
  const owner = { role: 'MEMBER', timeZone: 'UTC' };
  same({ owner, ...(await value(get(SESSION_REPOSITORY).find(session.tokenHash))) }, { ...session, owner });
}

export const sessionContract: Contract = {
  async 'removes one session, or all of one user'({ get, owner, stranger }) {
    const sessions = get(SESSION_REPOSITORY);
    const [first, second] = [await storeSession(get, owner), await storeSession(get, owner)];
    const other = await storeSession(get, stranger);
    await value(sessions.remove(first.tokenHash));
    await gives(sessions.find(first.tokenHash), undefined);
    await isFound(get, second);
    await value(sessions.removeAllOf(owner));
    await gives(sessions.find(second.tokenHash), undefined);
    await isFound(get, other);
  },

  async 'removes the sessions that have expired'({ get, owner }) {
    const sessions = get(SESSION_REPOSITORY);
    const [expired, live] = [await storeSession(get, owner, 1000), await storeSession(get, owner, 1001)];
    await gives(sessions.removeExpired(1000), 1);
    await gives(sessions.find(expired.tokenHash), undefined);
    await isFound(get, live);
  },

  async 'loses a session with its user'({ get, owner }) {
    const { tokenHash } = await storeSession(get, owner);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(get(SESSION_REPOSITORY).find(tokenHash), undefined);
  },
};

export const throttleContract: Contract = {
  async 'replaces and removes a count, and those that have expired'({ get }) {
    const throttles = get(THROTTLE_REPOSITORY);
    const [kept, removed, expired] = [
      { key: 'a', count: 2, endsAt: NOW },
      { key: 'b', count: 1, endsAt: NOW },
      { key: 'c', count: 1, endsAt: NOW - 1 },
    ];
    for (const throttle of [{ ...kept, count: 1 }, kept, removed, expired])
      await value(throttles.save(throttle));
    await value(throttles.remove(removed.key));
    await gives(throttles.removeExpired(NOW - 1), 1);
    await gives(throttles.find(kept.key), kept);
    await gives(throttles.find(removed.key), undefined);
  },
};
