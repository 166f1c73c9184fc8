import { okAsync } from 'neverthrow';
import type { Logger } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import type { UnitOfWork } from '../database/unit-of-work.js';
import type { SqlStore } from '../database/sql/sql-store.js';
import { deliverEvent, encodeEvent } from './envelope.js';
import type { EventBus, Listener, Topic } from './event-bus.js';
import { Listeners } from './listeners.js';
import { SqliteOutbox } from './sqlite-outbox.js';

const POLL_MS = 250;

/** Delivers events in this process. A command also writes its events to the store, where a server polls. */
export class SqliteEventBus implements EventBus {
  private readonly listeners = new Listeners();
  private readonly outbox: SqliteOutbox;
  private role: 'command' | 'server' | 'closed' = 'command';
  private lastId: number | undefined;
  private timer: NodeJS.Timeout | undefined;
  private polling = Promise.resolve();

  constructor(
    private readonly store: SqlStore,
    private readonly unitOfWork: UnitOfWork,
    private readonly logger: Logger,
  ) {
    this.outbox = new SqliteOutbox(store);
  }

  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown> {
    this.unitOfWork.afterCommit(() => this.listeners.deliver(topic, message));
    if (this.role !== 'command') return okAsync();
    const payload = encodeEvent(topic, message);
    if (this.unitOfWork === this.store) return this.outbox.post(payload);
    // A host's own unit of work may commit or roll back without our store.
    this.unitOfWork.afterCommit(
      () => void this.logFailure('pass on an event', () => this.outbox.post(payload)),
    );
    return okAsync();
  }

  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void {
    return this.listeners.add(topic, listener);
  }

  /** Switches to the role of a server, which writes no events and delivers those that commands write. */
  serve(): Promise<void> {
    this.role = 'server';
    return (this.polling = this.poll());
  }

  close(): Promise<void> {
    this.role = 'closed';
    clearTimeout(this.timer);
    return this.polling;
  }

  private async poll(): Promise<void> {
    await this.logFailure('look for events', () =>
      this.lastId === undefined
        ? this.outbox.lastId().map((id) => (this.lastId = id))
        : this.deliverAfter(this.lastId),
    );
    if (this.role === 'server')
      this.timer = setTimeout(() => void (this.polling = this.poll()), POLL_MS).unref();
  }

  private deliverAfter(lastId: number): Stored<unknown> {
    return this.outbox.after(lastId).andThen((rows) => {
      const [first, last] = [rows[0], rows.at(-1)];
      if (!first || !last || this.role === 'closed') return okAsync();
      this.lastId = last[0];
      // Events were deleted before they were read, and their topics are unknown, so every listener is told.
      if (first[0] > lastId + 1) this.listeners.announceGap();
      for (const [, payload] of rows) deliverEvent(payload, this.listeners, this.logger);
      return this.deliverAfter(last[0]);
    });
  }

  private async logFailure(what: string, work: () => Stored<unknown>): Promise<void> {
    try {
      const result = await work();
      if (result.isErr()) throw result.error.cause;
    } catch (error) {
      this.logger.warn({ error }, `Could not ${what}`);
    }
  }
}
