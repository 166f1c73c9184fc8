import type { FormattedExecutionResult as Result } from 'graphql';

/**
 * Maps a stream of events to results. Unlike an async generator, it stops its source at once on `return`,
 * even before the first `next` or in the middle of one.
 */
export function mapStream<Event>(
  source: AsyncIterator<Event>,
  map: (event: Event) => Promise<Result>,
): AsyncIterableIterator<Result> {
  let sent: Result | undefined;
  return {
    async next(): Promise<IteratorResult<Result>> {
      // The loop that has sent a result keeps it until the next event, which may be hours away.
      if (sent) sent.data = undefined;
      const next = await source.next();
      if (!next.done) return { value: (sent = await map(next.value)) };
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
