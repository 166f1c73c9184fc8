import type { Logger } from '../core/logger.js';
import type { Stored } from '../core/results.js';
import type { PostgresStore } from '../database/sql/postgres-store.js';
import { GAP, type EventBus, type Listener, type Topic } from './event-bus.js';
import { Listeners } from './listeners.js';
import { CHANNEL, PostgresChannel } from './postgres-channel.js';

/** NOTIFY refuses a payload of this many bytes, and fails the transaction with it. */
const PAYLOAD_LIMIT = 8000;

/** Without a message, it stands for a gap. */
type Envelope = [topic: string, message?: unknown];

function encode(topic: string, message: unknown): string {
  const whole = JSON.stringify([topic, message]);
  return Buffer.byteLength(whole) < PAYLOAD_LIMIT ? whole : JSON.stringify([topic]);
}

/** Reaches every process on the database. This one hears its own events that way too, so all see one order. */
export class PostgresEventBus implements EventBus {
  private readonly listeners = new Listeners();
  private readonly channel: PostgresChannel;

  private constructor(
    private readonly store: PostgresStore,
    private readonly logger: Logger,
  ) {
    this.channel = new PostgresChannel(
      store,
      { receive: (payload) => this.deliver(payload), resume: () => this.listeners.announceGap() },
      logger,
    );
  }

  static async open(store: PostgresStore, logger: Logger): Promise<PostgresEventBus> {
    const bus = new PostgresEventBus(store, logger);
    await bus.channel.open();
    return bus;
  }

  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown> {
    return this.store.execute('SELECT pg_notify(?, ?)', [CHANNEL, encode(topic, message)]);
  }

  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void {
    return this.listeners.add(topic, listener);
  }

  close(): void {
    this.channel.close();
  }

  /** It runs inside pg's parser, where a throw would end the process. */
  private deliver(payload: string): void {
    try {
      const [topic, message = GAP] = JSON.parse(payload) as Envelope;
      this.listeners.deliver(topic, message);
    } catch (error) {
      this.logger.error({ error }, 'Could not deliver an event');
    }
  }
}
