import { Injectable } from '@nestjs/common';
import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { Throttle, ThrottleRepository } from '../throttle/throttle.repository.js';

@Injectable()
export class MemoryThrottleRepository implements ThrottleRepository {
  private readonly throttles: MemoryTable<Throttle>;

  constructor(private readonly store: MemoryStore) {
    this.throttles = store.table({ keyOf: ({ key }) => key });
  }

  find(key: string): Stored<Throttle | undefined> {
    return this.store.read(() => this.throttles.get(key));
  }

  save(throttle: Throttle): Stored<unknown> {
    return this.store.write(() => this.throttles.put(throttle));
  }

  remove(key: string): Stored<unknown> {
    return this.store.write(() => this.throttles.remove(this.throttles.get(key)));
  }

  removeExpired(now: Instant): Stored<number> {
    return this.store.write(() =>
      this.throttles.removeAll(this.throttles.all().filter(({ endsAt }) => endsAt <= now)),
    );
  }
}
