import type { Checkpoint, Checkpoints } from '../../../platform/background/checkpoints.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Stored } from '../../../platform/results/results.js';
import { CheckpointEntity } from './checkpoint.entity.js';

export class SqlCheckpointRepository implements Checkpoints {
  private readonly checkpoints: SqlTable<Checkpoint>;

  constructor(store: SqlStore) {
    this.checkpoints = new SqlTable(store, CheckpointEntity);
  }

  list(topic: string, limit?: number): Stored<Checkpoint[]> {
    return this.checkpoints.select(Where.of('topic = ?', topic), undefined, limit);
  }

  save(checkpoint: Checkpoint): Stored<unknown> {
    return this.checkpoints.upsert({ ...checkpoint });
  }

  remove({ topic, key }: Checkpoint): Stored<unknown> {
    return this.checkpoints.deleteWhere(Where.of('topic = ? AND "key" = ?', topic, key));
  }
}
