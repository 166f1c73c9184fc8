import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { ApiToken, ApiTokenId } from '../api-token.js';
import type { ApiTokenRepository } from '../api-token.repository.js';
import { ApiTokenEntity } from './api-token.entity.js';

export class SqlApiTokenRepository implements ApiTokenRepository {
  private readonly tokens: SqlTable<ApiToken>;

  constructor(store: SqlStore) {
    this.tokens = new SqlTable(store, ApiTokenEntity);
  }

  findByHash(tokenHash: string): Stored<ApiToken | undefined> {
    return this.tokens.selectOne(Where.of('token_hash = ?', tokenHash));
  }

  all(owner: UserId): Stored<ApiToken[]> {
    return this.tokens.select(Where.owner(owner), 'id');
  }

  insert(token: ApiToken): Stored<unknown> {
    return this.tokens.insertOne(token);
  }

  markUsed(ownerId: UserId, id: ApiTokenId, lastUsedAt: Instant): Stored<unknown> {
    return this.tokens.update({ ownerId, id }, { lastUsedAt });
  }

  remove(ownerId: UserId, id: ApiTokenId): Stored<unknown> {
    return this.tokens.delete({ ownerId, id });
  }
}
