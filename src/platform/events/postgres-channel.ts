import { setTimeout } from 'node:timers/promises';
import type { Logger } from '../observability/logger.js';
import { CONNECT_TIMEOUT_MS, PostgresClient, Sockets } from '../database/sql/postgres-client.js';
import { isPooled, listeningUrl } from '../database/sql/postgres-pooler.js';
import type { PostgresStore } from '../database/sql/postgres-store.js';

export const CHANNEL = 'strata_events';

const PING_EVERY_MS = 5000;
const PING_TIMEOUT_MS = 5000;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 2000;

const THROUGH_POOLER =
  'Listening for events through a pooler, which passes none on in transaction mode. Name PostgreSQL itself with listen_host and listen_port in DATABASE_URL.';

export interface Receiver {
  receive(payload: string): void;
  /** Is called after a reconnection. Whatever was sent in the meantime is lost. */
  resume(): void;
}

/** Holds the connection on which this process listens, and replaces it when it dies or stops answering. */
export class PostgresChannel {
  private readonly sockets = new Sockets();
  private readonly closing = new AbortController();
  private client: PostgresClient | undefined;

  constructor(
    private readonly store: PostgresStore,
    private readonly receiver: Receiver,
    private readonly logger: Logger,
  ) {}

  /** Connects, and resolves once the connection is listening. */
  async open(): Promise<void> {
    const client = new PostgresClient({
      connectionString: listeningUrl(this.store.url),
      application_name: 'strata events',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      query_timeout: PING_TIMEOUT_MS,
      stream: this.sockets.create,
    });
    client.on('notification', ({ payload = '' }) => this.receiver.receive(payload));
    try {
      await client.connect();
      if (await isPooled(client)) this.logger.warn({}, THROUGH_POOLER);
      await client.query(`LISTEN ${CHANNEL}`);
    } catch (error) {
      this.sockets.cut();
      throw error;
    }
    this.client = client;
    // A connection that only listens would never learn that the other end has gone.
    const ping = setInterval(() => {
      client.query('SELECT 1').catch(() => client.connection.stream.destroy());
    }, PING_EVERY_MS).unref();
    client.once('error', () => client.connection.stream.destroy());
    client.once('end', () => {
      clearInterval(ping);
      if (!this.isClosed()) void this.reopen();
    });
  }

  close(): void {
    this.closing.abort();
    void this.client?.end();
    this.sockets.cut();
  }

  private isClosed(): boolean {
    return this.closing.signal.aborted;
  }

  private async reopen(): Promise<void> {
    this.logger.warn({}, 'Lost the connection for events');
    for (let wait = FIRST_RETRY_MS; !this.isClosed(); wait = Math.min(wait * 2, LONGEST_RETRY_MS)) {
      try {
        // The jitter keeps instances from all coming back, and refetching, at the same moment.
        await setTimeout(wait * (1 - Math.random() / 2), undefined, { signal: this.closing.signal });
        // Listeners answer a gap by reading, so the store has to be back first.
        if ((await this.store.select('SELECT 1', [])).isErr() || this.isClosed()) continue;
        await this.open();
        this.logger.info({}, 'Listening for events again');
        this.receiver.resume();
        return;
      } catch (error) {
        this.logger.debug({ error }, 'Cannot listen for events yet');
      }
    }
  }
}
