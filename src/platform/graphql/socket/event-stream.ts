/**
 * Maps a stream of events to results. Unlike an async generator, it stops its source at once on `return`,
 * even before the first `next` or in the middle of one.
 */
export function mapStream<Event, Result>(
  source: AsyncIterator<Event>,
  map: (event: Event) => Promise<Result>,
): AsyncIterableIterator<Result> {
  return {
    async next(): Promise<IteratorResult<Result>> {
      const next = await source.next();
      if (!next.done) return { value: await map(next.value) };
      return { done: true, value: undefined };
    },
    async return(): Promise<IteratorResult<Result>> {
      await source.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<Result> {
      return this;
    },
  };
}
