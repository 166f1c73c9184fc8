import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import { LOGGER, type Logger } from './logger.js';
import type { Stored } from './results.js';

const EVERY_MS = 3_600_000;

/** Deletes what has expired, and gives how many went. */
export type Sweep = () => Stored<number>;

/** Runs the features' sweeps when a server starts, and then every hour. A command runs none. */
@Injectable()
export class Housekeeping {
  private readonly sweeps = new Map<string, Sweep>();
  private latest = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  /** @example housekeeping.register('expired tokens', () => sessions.removeExpired()) */
  register(what: string, sweep: Sweep): void {
    this.sweeps.set(what, sweep);
  }

  start(): Promise<void> {
    const next = (): Promise<void> => (this.latest = this.latest.then(() => this.sweepAll()));
    this.timer = setInterval(() => void next(), EVERY_MS).unref();
    return next();
  }

  stop(): Promise<void> {
    clearInterval(this.timer);
    return this.latest;
  }

  private async sweepAll(): Promise<void> {
    for (const [what, sweep] of this.sweeps) {
      try {
        const swept = await sweep();
        if (swept.isErr()) throw swept.error.cause;
        this.logger.debug({ count: swept.value }, `Swept the ${what}`);
      } catch (error) {
        this.logger.warn({ error }, `Could not sweep the ${what}`);
      }
    }
  }
}
