import { token } from '../../layer/index.js';

/** An instant is the number of milliseconds since 1970 began in UTC. */
export type Instant = number;

export const DAY_MS = 86_400_000;

export interface Clock {
  now(): Instant;
  /** Counts milliseconds from any start, and never jumps. Sweeps believe a clock that lacks it. */
  elapsed?(): number;
}
export const CLOCK = token<Clock>('Clock');

export const systemClock: Clock = { now: () => Date.now(), elapsed: () => performance.now() };
