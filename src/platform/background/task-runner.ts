import type { Logger } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import type { Clock, Instant } from '../time/clock.js';

/** The clock is read this often, as a timer misses a change of the clock or the machine's sleep. */
const CLOCK_CHECK_MS = 1000;
const RETRY_DELAY_MS = 3000;

/** Does the work that is due, and returns when more will be due. */
export type BackgroundTask = () => Stored<Instant | undefined>;

/** Runs one background task whenever it is due, never twice at once. Between runs it reads no store. */
export class TaskRunner {
  private nextAt = Infinity;
  private isStarted = false;
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;

  constructor(
    readonly name: string,
    private readonly task: BackgroundTask,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  start(): void {
    this.isStarted = true;
    this.wake();
  }

  /** Makes the task run no later than the given time, which by default is now. */
  wake(at: Instant = -Infinity): void {
    if (at >= this.nextAt) return;
    this.nextAt = at;
    this.checkIn(0);
  }

  async stop(): Promise<void> {
    this.isStarted = false;
    clearTimeout(this.timer);
    await this.running;
  }

  private checkIn(milliseconds: number): void {
    if (!this.isStarted || this.running || this.nextAt === Infinity) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runIfDue(), milliseconds).unref();
  }

  private runIfDue(): void {
    const wait = this.nextAt - this.clock.now();
    if (wait > 0) {
      this.checkIn(Math.min(wait, CLOCK_CHECK_MS));
      return;
    }
    this.nextAt = Infinity;
    this.running = this.run().then((pause) => {
      this.running = undefined;
      this.checkIn(pause);
    });
  }

  /** Runs the task once, and returns how many milliseconds to wait before the next check. */
  private async run(): Promise<number> {
    try {
      const next = await this.task();
      if (next.isErr()) throw next.error.cause;
      this.nextAt = Math.min(this.nextAt, next.value ?? Infinity);
      return 0;
    } catch (error) {
      this.logger.warn({ error }, `Could not ${this.name}`);
      this.nextAt = -Infinity;
      return RETRY_DELAY_MS;
    }
  }
}
