import type { UserId } from '../../../platform/core/actor.js';
import type { Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Knowledge } from '../model/knowledge.js';
import { KnowledgeEntity, ScoreEntity, type KnowledgeRow, type ScoreRow } from './progress.entity.js';
import type { ProgressRepository } from '../progress/progress.repository.js';
import type { Badge, Score } from '../progress/score.js';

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
