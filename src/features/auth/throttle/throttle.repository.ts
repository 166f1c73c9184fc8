import type { Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import { token } from '../../../layer/index.js';

/** How often something has happened in a window of time. */
export interface Throttle {
  readonly key: string;
  readonly count: number;
  readonly endsAt: Instant;
}

/** It is in the store, so that all instances count together and a restart forgets nothing. */
export interface ThrottleRepository {
  find(key: string): Stored<Throttle | undefined>;
  /** Inserts or replaces. The caller holds the key's lock. */
  save(throttle: Throttle): Stored<unknown>;
  remove(key: string): Stored<unknown>;
  /** Gives how many went. */
  removeExpired(now: Instant): Stored<number>;
}
export const THROTTLE_REPOSITORY = token<ThrottleRepository>('ThrottleRepository');
