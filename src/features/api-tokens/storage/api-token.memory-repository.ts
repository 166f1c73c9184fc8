import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { ApiToken, ApiTokenId } from '../api-token.js';
import type { ApiTokenRepository } from '../api-token.repository.js';

@Injectable()
export class MemoryApiTokenRepository implements ApiTokenRepository {
  private readonly tokens: MemoryTable<ApiToken>;

  constructor(private readonly store: MemoryStore) {
    this.tokens = store.ownedTable();
  }

  findByHash(tokenHash: string): Stored<ApiToken | undefined> {
    return this.store.read(() => this.tokens.all().find((token) => token.tokenHash === tokenHash));
  }

  all(owner: UserId): Stored<ApiToken[]> {
    return this.store.read(() => sliceById(this.tokens.ownedBy(owner), 'ASC', { limit: Infinity }));
  }

  insert(token: ApiToken): Stored<unknown> {
    return this.store.write(() => this.tokens.insert(token));
  }

  markUsed(owner: UserId, id: ApiTokenId, lastUsedAt: Instant): Stored<unknown> {
    return this.store.write(() => {
      const token = this.tokens.getOwned(owner, id);
      if (token) this.tokens.put({ ...token, lastUsedAt });
    });
  }

  remove(owner: UserId, id: ApiTokenId): Stored<unknown> {
    return this.store.write(() => this.tokens.remove(this.tokens.getOwned(owner, id)));
  }
}
