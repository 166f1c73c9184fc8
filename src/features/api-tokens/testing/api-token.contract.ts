import type { UserId } from '../../../platform/identity/actor.js';
import { gives, newId, NOW, value, type Bench, type Contract } from '../../../testing/contracts/contract.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import type { ApiToken } from '../api-token.js';
import { API_TOKEN_REPOSITORY } from '../api-token.repository.js';

async function storeToken(get: Bench['get'], ownerId: UserId): Promise<ApiToken> {
  const token: ApiToken = {
    ownerId,
    id: newId(),
    name: '電話',
    scope: 'READ_TODOS',
    tokenHash: newId(),
    passwordMark: 'mark',
    createdAt: NOW,
    expiresAt: NOW + 1,
    lastUsedAt: null,
  };
  await value(get(API_TOKEN_REPOSITORY).insert(token));
  return token;
}

export const apiTokenContract: Contract = {
  async "changes and removes only the owner's own"({ get, owner, stranger }) {
    const tokens = get(API_TOKEN_REPOSITORY);
    const [first, second, third] = [
      await storeToken(get, owner),
      await storeToken(get, owner),
      await storeToken(get, owner),
    ];
    await value(tokens.remove(stranger, first.id).andThen(() => tokens.markUsed(stranger, first.id, NOW)));
    await value(tokens.remove(owner, second.id).andThen(() => tokens.markUsed(owner, third.id, NOW)));
    await gives(tokens.all(owner), [first, { ...third, lastUsedAt: NOW }]);
    await gives(tokens.findByHash(first.tokenHash), first);
  },

  async 'loses a token with its user'({ get, owner }) {
    const { tokenHash } = await storeToken(get, owner);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(get(API_TOKEN_REPOSITORY).findByHash(tokenHash), undefined);
  },
};
