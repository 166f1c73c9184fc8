import { setImmediate, setTimeout } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import { createHook } from '../hooks/hook.js';
import { Hooks } from '../hooks/hooks.js';
import { type Logger, LOGGER } from '../observability/logger.js';
import type { Stored } from '../results/results.js';

const EVERY_MS = 3_600_000;

export interface SweepOptions {
  /** Names the records in the log, such as "expired tokens". */
  readonly name: string;
  /** Has the method called with this limit until it deletes fewer. Other work runs between the calls. */
  readonly batchSize?: number;
}

/** Marks a method that deletes what has expired, and returns how many records it deleted. */
export const OnHousekeeping = createHook<(limit: number) => Stored<number>, SweepOptions>();

/** Runs the features' sweeps when a server starts, and then every hour. A command runs none. */
@Injectable()
export class Housekeeping {
  private latest = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isStopping = false;

  constructor(
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Starts the hourly sweeps. It waits for the first of them, but for one second at most. */
  start(): Promise<void> {
    const next = (): Promise<void> => (this.latest = this.latest.then(() => this.sweepAll()));
    this.timer = setInterval(() => void next(), EVERY_MS).unref();
    return Promise.race([next(), setTimeout(1000, undefined, { ref: false })]);
  }

  stop(): Promise<void> {
    this.isStopping = true;
    clearInterval(this.timer);
    return this.latest;
  }

  async sweepAll(): Promise<void> {
    for (const { run, options } of this.hooks.of(OnHousekeeping)) {
      try {
        this.logger.debug({ count: await this.sweep(run, options) }, `Swept the ${options.name}`);
      } catch (error) {
        this.logger.warn({ error }, `Could not sweep the ${options.name}`);
      }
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
