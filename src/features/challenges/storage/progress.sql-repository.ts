import { ResultAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import { type Knowledge, NO_KNOWLEDGE } from '../model/knowledge.js';
import type { Learner } from '../progress/practice-stats.js';
import type { ProgressRepository } from '../progress/progress.repository.js';
import type { Badge, Score } from '../progress/score.js';
import { KnowledgeEntity, type KnowledgeRow, ScoreEntity, type ScoreRow } from './progress.entity.js';

const toScore = (row: ScoreRow): Score => ({ ...row, badges: JSON.parse(row.badges) as Badge[] });

export class SqlProgressRepository implements ProgressRepository {
  private readonly scores: SqlTable<ScoreRow, Score>;
  private readonly knowledge: SqlTable<KnowledgeRow>;

  constructor(store: SqlStore) {
    this.scores = new SqlTable(store, ScoreEntity, toScore);
    this.knowledge = new SqlTable(store, KnowledgeEntity);
  }

  findScore(owner: UserId): Stored<Score | undefined> {
    return this.scores.selectOne(Where.owner(owner));
  }

  findKnowledge(owner: UserId): Stored<Knowledge | undefined> {
    return this.knowledge
      .selectOne(Where.owner(owner))
      .map((row) => row && (JSON.parse(row.estimate) as Knowledge));
  }

  findMany(owners: readonly UserId[]): Stored<Learner[]> {
    const theirs = this.scores.among(Where.all, 'owner_id', owners);
    return ResultAsync.combine([this.scores.select(theirs), this.knowledge.select(theirs)]).map(
      ([scores, rows]) => {
        const estimates = new Map(
          rows.map(({ ownerId, estimate }) => [ownerId, JSON.parse(estimate) as Knowledge]),
        );
        return scores.map((score) => ({ score, knowledge: estimates.get(score.ownerId) ?? NO_KNOWLEDGE }));
      },
    );
  }

  top(week: number | undefined, limit: number): Stored<Score[]> {
    const points = week === undefined ? 'points' : 'week_points';
    return this.scores.select(
      Where.of(`${points} > 0`).andIfGiven('week = ?', week),
      `${points} DESC, owner_id DESC`,
      limit,
    );
  }

  save(score: Score, knowledge: Knowledge): Stored<unknown> {
    return this.scores
      .upsert({ ...score, badges: JSON.stringify(score.badges) })
      .andThen(() => this.knowledge.upsert({ ownerId: score.ownerId, estimate: JSON.stringify(knowledge) }));
  }
}
