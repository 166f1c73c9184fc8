import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { Knowledge } from '../model/knowledge.js';
import type { Learner } from '../progress/practice-stats.js';
import type { ProgressRepository } from '../progress/progress.repository.js';
import { pointsIn, type Score } from '../progress/score.js';

@Injectable()
export class MemoryProgressRepository implements ProgressRepository {
  private readonly learners: MemoryTable<{ id: UserId; ownerId: UserId; score: Score; knowledge: Knowledge }>;

  constructor(private readonly store: MemoryStore) {
    this.learners = store.ownedTable();
  }

  findScore(owner: UserId): Stored<Score | undefined> {
    return this.store.read(() => this.learners.get(owner)?.score);
  }

  findKnowledge(owner: UserId): Stored<Knowledge | undefined> {
    return this.store.read(() => this.learners.get(owner)?.knowledge);
  }

  findMany(owners: readonly UserId[]): Stored<Learner[]> {
    return this.store.read(() =>
      this.learners.getMany(owners).map(({ score, knowledge }) => ({ score, knowledge })),
    );
  }

  top(week: number | undefined, limit: number): Stored<Score[]> {
    const pointsOf = (score: Score): number => pointsIn(score, week);
    return this.store.read(() => {
      const scores = this.learners
        .all()
        .map(({ score }) => score)
        .filter((score) => pointsOf(score) > 0);
      return sliceBy(scores, (score) => [pointsOf(score), score.ownerId], 'DESC', { limit });
    });
  }

  save(score: Score, knowledge: Knowledge): Stored<unknown> {
    return this.store.write(() =>
      this.learners.put({ id: score.ownerId, ownerId: score.ownerId, score, knowledge }),
    );
  }
}
