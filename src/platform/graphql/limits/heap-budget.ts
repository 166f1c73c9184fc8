import { errAsync, ResultAsync } from 'neverthrow';
import { rateLimited, type RateLimited } from '../../results/errors.js';
import { ConcurrencyCounter } from '../../concurrency/concurrency-counter.js';

const SHARED_BYTES = 16 * 2 ** 20;
export const WAITING_PER_USER = 64;
const WAITING_IN_ALL = 128;

const TOO_MANY = rateLimited('heavyReadsAtOnce', 'large reads at once', 2000);

/** Limits the heap that reads hold. Light operations share a pool, and heavy ones run one at a time. */
export class HeapBudget {
  private sharedBytes = 0;
  private isTaken = false;
  private readonly queue: (() => void)[] = [];
  private readonly waiting = new ConcurrencyCounter();

  /** Takes bytes from the shared pool. Returns false, and takes nothing, if that much is not free. */
  share(bytes: number): boolean {
    if (this.sharedBytes + bytes > SHARED_BYTES) return false;
    this.sharedBytes += bytes;
    return true;
  }

  unshare(bytes: number): void {
    this.sharedBytes -= bytes;
  }

  /** Waits until no other heavy operation runs. The caller must call `passTurn` when it has finished. */
  awaitTurn(user: string): ResultAsync<void, RateLimited> {
    if (this.waiting.of(user) >= WAITING_PER_USER || this.queue.length >= WAITING_IN_ALL)
      return errAsync(TOO_MANY);
    const leave = this.waiting.enter(user);
    const turn = new Promise<void>((resolve) => this.queue.push(resolve));
    if (!this.isTaken) this.passTurn();
    return ResultAsync.fromSafePromise(turn.then(leave));
  }

  passTurn(): void {
    const next = this.queue.shift();
    this.isTaken = next !== undefined;
    next?.();
  }
}

/** Applications in one process share a heap, and so share this budget. */
export const PROCESS_BUDGET = new HeapBudget();
