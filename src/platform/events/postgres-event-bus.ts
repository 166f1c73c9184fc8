import type { Logger } from '../observability/logger.js';
import type { Stored } from '../results/results.js';
import type { PostgresStore } from '../database/sql/postgres-store.js';
import { deliverEvent, encodeEvent } from './envelope.js';
import type { EventBus, Listener, Topic } from './event-bus.js';
import { Listeners } from './listeners.js';
import { CHANNEL, PostgresChannel } from './postgres-channel.js';

/** Delivers events to every process through NOTIFY. That includes this one, so all see the same order. */
export class PostgresEventBus implements EventBus {
  private readonly listeners = new Listeners();
  private readonly channel: PostgresChannel;

  private constructor(
    private readonly store: PostgresStore,
    logger: Logger,
  ) {
    this.channel = new PostgresChannel(
      store,
      {
        receive: (payload) => deliverEvent(payload, this.listeners, logger),
        resume: () => this.listeners.announceGap(),
      },
      logger,
    );
  }

  static async open(store: PostgresStore, logger: Logger): Promise<PostgresEventBus> {
    const bus = new PostgresEventBus(store, logger);
    await bus.channel.open();
    return bus;
  }

  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown> {
    return this.store.send('SELECT pg_notify(?, ?)', [CHANNEL, encodeEvent(topic, message)]);
  }

  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void {
    return this.listeners.add(topic, listener);
  }

  close(): void {
    this.channel.close();
  }
}
