import { ok, okAsync } from 'neverthrow';
import { steps, type Stored } from '../results/results.js';
import { type Clock, DAY_MS, type Instant } from '../time/clock.js';
import type { Checkpoints } from './checkpoints.js';

/** A clock that is ahead is believed once it has stayed so while a server ran for this long. */
const PROBATION_MS = 3 * DAY_MS;
const TOPIC = 'time';

interface Reckoning {
  readonly trusted: Instant;
  /** This is the latest time that every reading of the clock has agreed with since the probation began. */
  readonly claimed: Instant;
  readonly probationMs: number;
}

function advance(last: Reckoning, elapsedMs: number, now: Instant): Reckoning {
  const trusted = Math.min(last.trusted + elapsedMs, now);
  const claimed = Math.min(last.claimed + elapsedMs, now);
  const probationMs = last.probationMs + elapsedMs;
  return claimed > trusted && probationMs < PROBATION_MS
    ? { trusted, claimed, probationMs }
    : { trusted: claimed, claimed: now, probationMs: 0 };
}

/**
 * Gives a time that has surely come: it is never after the clock's, and moves only as fast as time runs. A start
 * cannot tell a clock that has jumped from a server that was off, so both have to pass a probation.
 */
export class TrustedTime {
  private last: { readonly reckoning: Reckoning; readonly elapsed: number } | undefined;

  constructor(private readonly clock: Clock) {}

  /** Each process reads the checkpoint only once, or several instances would count the same hour several times. */
  now(checkpoints: Checkpoints | undefined): Stored<Instant> {
    if (!this.clock.elapsed) return okAsync(this.clock.now());
    return steps(this, async function* () {
      const [stored] = this.last || !checkpoints ? [] : yield* checkpoints.list(TOPIC);
      const [now, elapsed] = [this.clock.now(), Math.floor(this.clock.elapsed?.() ?? 0)];
      const first = stored
        ? (JSON.parse(stored.value) as Reckoning)
        : { trusted: now, claimed: now, probationMs: 0 };
      const last = this.last ?? { reckoning: first, elapsed };
      const reckoning = advance(last.reckoning, elapsed - last.elapsed, now);
      this.last = { reckoning, elapsed };
      const value = JSON.stringify(reckoning);
      // A full disk must not stop the sweeps that would make room, and an older checkpoint only delays them.
      if (checkpoints) yield* checkpoints.save({ topic: TOPIC, key: 'trusted', value }).orElse(() => ok());
      return ok(reckoning.trusted);
    });
  }
}
