import { token } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import type { Instant } from '../../platform/core/clock.js';
import type { Stored } from '../../platform/core/results.js';
import type { ApiToken, ApiTokenId } from './api-token.js';

export interface ApiTokenRepository {
  findByHash(tokenHash: string): Stored<ApiToken | undefined>;
  /** Oldest first. */
  all(owner: UserId): Stored<ApiToken[]>;
  insert(token: ApiToken): Stored<unknown>;
  markUsed(owner: UserId, id: ApiTokenId, at: Instant): Stored<unknown>;
  remove(owner: UserId, id: ApiTokenId): Stored<unknown>;
}
export const API_TOKEN_REPOSITORY = token<ApiTokenRepository>('ApiTokenRepository');
