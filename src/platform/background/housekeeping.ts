import { setImmediate, setTimeout } from 'node:timers/promises';
import { Inject as InjectUnchecked, Injectable, Optional } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import { createHook } from '../hooks/hook.js';
import { Hooks } from '../hooks/hooks.js';
import { type Logger, LOGGER } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import { type Clock, CLOCK, type Instant, systemClock } from '../time/clock.js';
import { ProvidesCheckpoints } from './checkpoints.js';
import { TrustedTime } from './trusted-time.js';

const EVERY_MS = 3_600_000;
/** The time is noted between sweeps too, so that a server which never runs for an hour still gets ahead. */
const NOTE_TIME_EVERY_MS = 300_000;

export interface SweepOptions {
  /** Names the records in the log, such as "expired tokens". */
  readonly name: string;
  /** Has the method called with this limit until it deletes fewer. Other work runs between the calls. */
  readonly batchSize?: number;
}

/**
 * Marks a method that deletes what has expired by `now`, and returns how many records it deleted. Unlike the clock's
 * time, `now` never jumps ahead.
 */
export const OnHousekeeping = createHook<(limit: number, now: Instant) => Stored<number>, SweepOptions>();

/** Runs the features' sweeps when a server starts, and then every hour. A command runs none. */
@Injectable()
export class Housekeeping {
  private latest = Promise.resolve();
  private readonly timers: NodeJS.Timeout[] = [];
  private readonly time: TrustedTime;
  private isStopping = false;

  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly hooks: Hooks = new Hooks(),
    @Optional() @InjectUnchecked(CLOCK) clock: Clock = systemClock,
  ) {
    this.time = new TrustedTime(clock);
  }

  /** Starts the hourly sweeps. It waits for the first of them, but for one second at most. */
  start(): Promise<void> {
    const next = (): Promise<void> => this.enqueue(() => this.sweepAll());
    this.timers.push(
      setInterval(() => void next(), EVERY_MS).unref(),
      setInterval(() => void this.enqueue(() => this.trustedNow()), NOTE_TIME_EVERY_MS).unref(),
    );
    return Promise.race([next(), setTimeout(1000, undefined, { ref: false })]);
  }

  stop(): Promise<void> {
    this.isStopping = true;
    for (const timer of this.timers) clearInterval(timer);
    return this.latest;
  }

  async sweepAll(): Promise<void> {
    const now = await this.trustedNow();
    if (now === undefined) return;
    for (const { run, options } of this.hooks.of(OnHousekeeping)) {
      try {
        const count = await this.sweep((limit) => run(limit, now), options);
        this.logger.debug({ count }, `Swept the ${options.name}`);
      } catch (error) {
        this.logger.warn({ error }, `Could not sweep the ${options.name}`);
      }
    }
  }

  private enqueue(work: () => Promise<unknown>): Promise<void> {
    return (this.latest = this.latest.then(async () => {
      await work();
    }));
  }

  private async trustedNow(): Promise<Instant | undefined> {
    try {
      const now = await this.time.now(this.hooks.of(ProvidesCheckpoints).at(-1)?.run());
      if (now.isErr()) throw now.error.cause;
      return now.value;
    } catch (error) {
      this.logger.warn({ error }, 'Could not tell how much time has run');
      return undefined;
    }
  }

  private async sweep(
    run: (limit: number) => Stored<number>,
    { batchSize = Infinity }: SweepOptions,
  ): Promise<number> {
    for (let total = 0; ;) {
      const swept = await run(batchSize);
      if (swept.isErr()) throw swept.error.cause;
      total += swept.value;
      if (swept.value < batchSize || this.isStopping) return total;
      await setImmediate();
    }
  }
}
