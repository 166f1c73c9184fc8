import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import type { Stored } from '../../../platform/results/results.js';
import type { AbandonedGameRepository } from '../abandoned-game.repository.js';

const REMOVE = `DELETE FROM games WHERE id IN
  (SELECT id FROM games WHERE cross_id IS NULL AND nought_id IS NULL LIMIT CAST(? AS integer))`;

const RESIGN = `UPDATE games SET status = 'RESIGNED', winner = CASE WHEN cross_id IS NULL THEN 'NOUGHT' ELSE 'CROSS' END
  WHERE status = 'ONGOING' AND id IN (SELECT id FROM games WHERE status = 'ONGOING' AND computer IS NULL
    AND (cross_id IS NULL OR nought_id IS NULL) LIMIT CAST(? AS integer))`;

export class SqlAbandonedGameRepository implements AbandonedGameRepository {
  constructor(private readonly store: SqlStore) {}

  settle(limit: number): Stored<number> {
    return this.store
      .execute(REMOVE, [limit])
      .andThen((removed) => this.store.execute(RESIGN, [limit]).map((resigned) => removed + resigned));
  }
}
