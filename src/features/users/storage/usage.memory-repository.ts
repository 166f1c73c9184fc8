import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { UsageRepository } from '../quota/usage.repository.js';
import type { Usage } from './usage.entity.js';

@Injectable()
export class MemoryUsageRepository implements UsageRepository {
  private readonly usage: MemoryTable<Usage>;

  constructor(private readonly store: MemoryStore) {
    this.usage = store.table({ keyOf: ({ ownerId }) => ownerId });
  }

  add(ownerId: UserId, added: number): Stored<number> {
    return this.store.write(() => {
      const bytes = Math.max(0, (this.usage.get(ownerId)?.bytes ?? 0) + added);
      this.usage.put({ ownerId, bytes });
      return bytes;
    });
  }

  remove(owner: UserId): Stored<unknown> {
    return this.store.write(() => this.usage.remove(this.usage.get(owner)));
  }
}
