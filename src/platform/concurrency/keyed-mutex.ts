import { ResultAsync } from 'neverthrow';

/** Runs the work for one key one at a time, in this process and outside any transaction. */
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
