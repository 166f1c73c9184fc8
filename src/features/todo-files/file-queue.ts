import { errAsync, okAsync, type ResultAsync } from 'neverthrow';
import { rateLimited, type RateLimited } from '../../platform/results/errors.js';
import { ConcurrencyCounter } from '../../platform/concurrency/concurrency-counter.js';
import { KeyedMutex } from '../../platform/concurrency/keyed-mutex.js';

const WAITING_PER_USER = 8;

/** A file's todos are all in memory while it is worked on, so the server works on one file at a time. */
export class FileQueue {
  private readonly mutex = new KeyedMutex();
  private readonly waiting = new ConcurrencyCounter();

  /** Queues the work on a file. While it waits for `ready`, other files go ahead. */
  run<Value, Error, Refusal = never>(
    user: string,
    work: () => ResultAsync<Value, Error>,
    ready: () => ResultAsync<void, Refusal> | undefined = () => undefined,
  ): ResultAsync<Value, Error | Refusal | RateLimited> {
    if (this.waiting.of(user) >= WAITING_PER_USER)
      return errAsync(rateLimited('filesAtOnce', 'imports and exports at once', 2000));
    const leave = this.waiting.enter(user);
    return (ready() ?? okAsync()).orTee(leave).andThen(() =>
      this.mutex.take('files', () => {
        leave();
        return work();
      }),
    );
  }
}
