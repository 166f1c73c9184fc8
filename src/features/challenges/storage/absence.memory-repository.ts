import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { AbsenceRepository } from '../leaderboard/absence.repository.js';

@Injectable()
export class MemoryAbsenceRepository implements AbsenceRepository {
  private readonly absent: MemoryTable<UserId>;

  constructor(private readonly store: MemoryStore) {
    this.absent = store.table<UserId>({ keyOf: String, ownerOf: String });
  }

  among(users: readonly UserId[]): Stored<UserId[]> {
    return this.store.read(() => this.absent.getMany(users));
  }

  set(user: UserId, isAbsent: boolean): Stored<unknown> {
    return this.store.write(() => (isAbsent ? this.absent.insert(user) : this.absent.remove(user)));
  }
}
