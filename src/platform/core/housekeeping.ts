import { setImmediate, setTimeout } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { LOGGER, type Logger } from './logger.js';
import { steps, type Stored } from './results.js';

const EVERY_MS = 3_600_000;

/** Deletes what has expired, and gives how many went. */
export type Sweep = () => Stored<number>;

/** Runs the features' sweeps when a server starts, and then every hour. A command runs none. */
@Injectable()
export class Housekeeping {
  private readonly sweeps = new Map<string, Sweep>();
  private latest = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private isStopping = false;

  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  /** @example housekeeping.register('expired tokens', () => sessions.removeExpired()) */
  register(what: string, sweep: Sweep): void {
    this.sweeps.set(what, sweep);
  }

  /** For a sweep that may have much to do. It is called until a batch is short, with other work in between. */
  registerInBatches(what: string, size: number, sweep: (limit: number) => Stored<number>): void {
    this.register(what, () =>
      steps(this, async function* () {
        for (let total = 0; ;) {
          const count = yield* sweep(size);
          total += count;
          if (count < size || this.isStopping) return ok(total);
          await setImmediate();
        }
      }),
    );
  }

  /** Settles after the first round, or after a second if that has a backlog. */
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
