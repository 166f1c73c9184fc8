import { ResultAsync } from 'neverthrow';

/** Runs work with the same key one at a time. It holds in this process only, outside any transaction. */
export class KeyedMutex {
  private readonly last = new Map<string, Promise<unknown>>();

  take<Value, Error>(key: string, work: () => ResultAsync<Value, Error>): ResultAsync<Value, Error> {
    const result = (this.last.get(key) ?? Promise.resolve()).then(async () => work());
    const over: Promise<unknown> = Promise.allSettled([result]).then(
      () => this.last.get(key) === over && this.last.delete(key),
    );
    this.last.set(key, over);
    return new ResultAsync(result);
  }
}
