export const MAX_BACKLOG = 1000;

const DONE = { done: true, value: undefined } as const;

/** Queues one subscriber's events in order. If the subscriber falls too far behind, the feed ends. */
export class Feed<Event> implements AsyncIterableIterator<Event> {
  /** Tells the transport that events were lost, since it may be stuck in a send and not be reading. */
  onBreak: (() => void) | undefined;

  private readonly backlog: Event[] = [];
  private waiting: ((result: IteratorResult<Event>) => void) | undefined;
  private stop: (() => void) | undefined;

  /** `start` begins to push events, and gives the function that stops that. */
  constructor(start: (push: (event: Event) => void) => () => void) {
    this.stop = start((event) => this.push(event));
  }

  next(): Promise<IteratorResult<Event>> {
    if (this.backlog.length > 0) return Promise.resolve({ value: this.backlog.shift() as Event });
    return this.stop ? new Promise((resolve) => (this.waiting = resolve)) : Promise.resolve(DONE);
  }

  return(): Promise<IteratorResult<Event>> {
    this.end();
    return Promise.resolve(DONE);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** Ends the feed because events have been lost. The subscriber has to come back and refetch. */
  breakOff(): void {
    this.end();
    this.onBreak?.();
  }

  private push(value: Event): void {
    if (this.waiting) {
      this.waiting({ value });
      this.waiting = undefined;
    } else if (this.backlog.push(value) > MAX_BACKLOG) {
      this.breakOff();
    }
  }

  private end(): void {
    this.stop?.();
    this.stop = undefined;
    this.backlog.length = 0;
    this.waiting?.(DONE);
  }
}
