import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import type { UsageRepository } from '../quota/usage.repository.js';

const ADD = `INSERT INTO storage_usage (owner_id, bytes) VALUES (?, ?) ON CONFLICT (owner_id)
  DO UPDATE SET bytes = CASE WHEN storage_usage.bytes + ? > 0 THEN storage_usage.bytes + ? ELSE 0 END RETURNING bytes`;

export class SqlUsageRepository implements UsageRepository {
  constructor(private readonly store: SqlStore) {}

  add(owner: UserId, bytes: number): Stored<number> {
    return this.store.write(async (connection) => {
      const [row] = await connection.select(ADD, [owner, Math.max(0, bytes), bytes, bytes]);
      return row?.[0] as number;
    });
  }

  remove(owner: UserId): Stored<unknown> {
    return this.store.execute('DELETE FROM storage_usage WHERE owner_id = ?', [owner]);
  }
}
