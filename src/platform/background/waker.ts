import type { Logger } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import type { Clock, Instant } from '../time/clock.js';

/** A timer knows nothing of a clock that is set, or of a machine that has slept. So the clock is read this often. */
const GLANCE_MS = 1000;
const AFTER_FAILURE_MS = 3000;

/** Does what is due, and gives when there will be more. */
export type Round = () => Stored<Instant | undefined>;

/** Runs a round of background work whenever its time has come, one at a time. In between it asks no store. */
export class Waker {
  private nextAt = Infinity;
  private isOn = false;
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;

  constructor(
    readonly name: string,
    private readonly round: Round,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  start(): void {
    this.isOn = true;
    this.wake();
  }

  /** By then at the latest. The default is at once. */
  wake(at: Instant = -Infinity): void {
    if (at >= this.nextAt) return;
    this.nextAt = at;
    this.glanceIn(0);
  }

  async stop(): Promise<void> {
    this.isOn = false;
    clearTimeout(this.timer);
    await this.running;
  }

  private glanceIn(milliseconds: number): void {
    if (!this.isOn || this.running || this.nextAt === Infinity) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.glance(), milliseconds).unref();
  }

  private glance(): void {
    const wait = this.nextAt - this.clock.now();
    if (wait > 0) {
      this.glanceIn(Math.min(wait, GLANCE_MS));
      return;
    }
    this.nextAt = Infinity;
    this.running = this.run().then((pause) => {
      this.running = undefined;
      this.glanceIn(pause);
    });
  }

  /** Gives how long to pause. */
  private async run(): Promise<number> {
    try {
      const next = await this.round();
      if (next.isErr()) throw next.error.cause;
      this.nextAt = Math.min(this.nextAt, next.value ?? Infinity);
      return 0;
    } catch (error) {
      this.logger.warn({ error }, `Could not ${this.name}`);
      this.nextAt = -Infinity;
      return AFTER_FAILURE_MS;
    }
  }
}
