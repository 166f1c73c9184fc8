import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { Check, CheckId } from '../checks/check.js';
import type { CheckRepository } from '../checks/check.repository.js';

@Injectable()
export class MemoryCheckRepository implements CheckRepository {
  private readonly checks: MemoryTable<Check>;

  constructor(private readonly store: MemoryStore) {
    this.checks = store.ownedTable();
  }

  find(owner: UserId, id: CheckId): Stored<Check | undefined> {
    return this.store.read(() => this.checks.getOwned(owner, id));
  }

  list(owner: UserId, limit: number): Stored<Check[]> {
    return this.store.read(() => sliceById(this.checks.ownedBy(owner), 'DESC', { limit }));
  }

  lastFinished(owners: readonly UserId[]): Stored<Check[]> {
    const finished = (owner: UserId): Check[] =>
      this.checks.ownedBy(owner).filter(({ score }) => score !== null);
    return this.store.read(() => owners.flatMap((owner) => sliceById(finished(owner), 'DESC', { limit: 1 })));
  }

  save(check: Check): Stored<unknown> {
    return this.store.write(() => this.checks.put(check));
  }

  pruneBefore(owner: UserId, id: CheckId): Stored<unknown> {
    return this.store.write(() =>
      this.checks.removeAll(
        this.checks.ownedBy(owner).filter((check) => check.score === null && check.id < id),
      ),
    );
  }
}
