import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import { token } from '../../../layer/index.js';

/** Counts how often something has happened in a window of time. */
export interface Throttle {
  readonly key: string;
  readonly count: number;
  readonly endsAt: Instant;
}

/** Keeps the counts in the store, so that all instances share them and a restart forgets nothing. */
export interface ThrottleRepository {
  find(key: string): Stored<Throttle | undefined>;
  /** Inserts or replaces a count. The caller holds the lock on its key. */
  save(throttle: Throttle): Stored<unknown>;
  remove(key: string): Stored<unknown>;
  /** Deletes the counts whose window has ended and returns their number. */
  removeExpired(now: Instant): Stored<number>;
}
export const THROTTLE_REPOSITORY = token<ThrottleRepository>('ThrottleRepository');
