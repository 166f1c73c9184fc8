import { token } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Stored } from '../../platform/results/results.js';
import type { ApiToken, ApiTokenId } from './api-token.js';

export interface ApiTokenRepository {
  findByHash(tokenHash: string): Stored<ApiToken | undefined>;
  /** Lists the owner's tokens, oldest first. */
  all(owner: UserId): Stored<ApiToken[]>;
  insert(token: ApiToken): Stored<unknown>;
  markUsed(owner: UserId, id: ApiTokenId, at: Instant): Stored<unknown>;
  remove(owner: UserId, id: ApiTokenId): Stored<unknown>;
}
export const API_TOKEN_REPOSITORY = token<ApiTokenRepository>('ApiTokenRepository');
