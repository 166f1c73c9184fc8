import { LessThanOrEqual } from 'typeorm';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import { ThrottleEntity } from './throttle.entity.js';
import type { Throttle, ThrottleRepository } from '../throttle/throttle.repository.js';

export class SqlThrottleRepository implements ThrottleRepository {
  private readonly throttles: SqlTable<Throttle>;

  constructor(store: SqlStore) {
    this.throttles = new SqlTable(store, ThrottleEntity);
  }

  find(key: string): Stored<Throttle | undefined> {
    return this.throttles.selectOne(Where.of('"key" = ?', key));
  }

  save(throttle: Throttle): Stored<unknown> {
    return this.throttles.upsert({ ...throttle });
  }

  remove(key: string): Stored<unknown> {
    return this.throttles.delete({ key });
  }

  removeExpired(now: Instant): Stored<number> {
    return this.throttles.delete({ endsAt: LessThanOrEqual(now) });
  }
}
