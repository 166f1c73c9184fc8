import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { Attempt, AttemptId } from '../attempts/attempt.js';
import type { AttemptRepository } from '../attempts/attempt.repository.js';

@Injectable()
export class MemoryAttemptRepository implements AttemptRepository {
  private readonly attempts: MemoryTable<Attempt>;

  constructor(private readonly store: MemoryStore) {
    this.attempts = store.ownedTable();
  }

  find(owner: UserId, id: AttemptId): Stored<Attempt | undefined> {
    return this.store.read(() => this.attempts.getOwned(owner, id));
  }

  list(owner: UserId, slice: Slice<AttemptId>): Stored<Attempt[]> {
    return this.store.read(() => sliceById(this.attempts.ownedBy(owner), 'DESC', slice));
  }

  count(owner: UserId): Stored<number> {
    return this.store.read(() => this.attempts.ownedBy(owner).length);
  }

  insert(attempt: Attempt): Stored<unknown> {
    return this.store.write(() => this.attempts.insert(attempt));
  }
}
