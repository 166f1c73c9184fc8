import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { Challenge, ChallengeId } from '../challenge.js';
import type { ChallengeRepository } from '../challenge.repository.js';

@Injectable()
export class MemoryChallengeRepository implements ChallengeRepository {
  private readonly challenges: MemoryTable<Challenge>;

  constructor(private readonly store: MemoryStore) {
    this.challenges = store.ownedTable();
  }

  find(owner: UserId, id: ChallengeId): Stored<Challenge | undefined> {
    return this.store.read(() => this.challenges.getOwned(owner, id));
  }

  findMany(owner: UserId, ids: readonly ChallengeId[]): Stored<Challenge[]> {
    return this.store.read(() => this.challenges.getMany(ids).filter(({ ownerId }) => ownerId === owner));
  }

  list(owner: UserId, answered: boolean | undefined, slice: Slice<ChallengeId>): Stored<Challenge[]> {
    return this.store.read(() => sliceById(this.matching(owner, answered), 'DESC', slice));
  }

  count(owner: UserId, answered: boolean | undefined): Stored<number> {
    return this.store.read(() => this.matching(owner, answered).length);
  }

  insert(challenge: Challenge): Stored<unknown> {
    return this.store.write(() => this.challenges.insert(challenge));
  }

  update(challenge: Challenge): Stored<unknown> {
    return this.store.write(() => this.challenges.replace(challenge));
  }

  remove(owner: UserId, id: ChallengeId): Stored<unknown> {
    return this.store.write(() => this.challenges.remove(this.challenges.getOwned(owner, id)));
  }

  pruneGenerated(owner: UserId, keep: number): Stored<unknown> {
    return this.store.write(() => {
      const generated = this.matching(owner, false).filter(({ origin }) => origin !== 'CUSTOM');
      return this.challenges.removeAll(sliceById(generated, 'DESC', { limit: Infinity }).slice(keep));
    });
  }

  private matching(owner: UserId, answered: boolean | undefined): Challenge[] {
    return this.challenges.ownedBy(owner).filter((row) => row.answered === (answered ?? row.answered));
  }
}
