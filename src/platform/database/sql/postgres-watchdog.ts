import type { Socket } from 'node:net';
import pg from 'pg';
import { PostgresClient, Sockets } from './postgres-client.js';

const CHECK_EVERY_MS = 500;
const PROBE_TIMEOUT_MS = 2000;

/**
 * Tells a hung server from a slow query, which no timeout on the query can do. When work is waiting and
 * nothing arrives, it tries a new connection. If that gets no answer either, it cuts the store's
 * connections, and fails new ones at once until the server answers again.
 */
export class PostgresWatchdog {
  private readonly sockets = new Sockets();
  private readonly probes = new Sockets();
  private readonly timer: NodeJS.Timeout;
  private state: 'up' | 'down' | 'stopped' = 'up';
  private bytesSeen = 0;
  private checking = false;

  constructor(
    private readonly url: string,
    private readonly isWaiting: () => boolean,
  ) {
    this.timer = setInterval(() => void this.check(), CHECK_EVERY_MS).unref();
  }

  /** Creates a tracked socket. Pass it as pg's `stream` option. */
  readonly createSocket = (): Socket => {
    const socket = this.sockets.create();
    // Connecting would revive a socket that was destroyed before it.
    if (this.state !== 'up') setImmediate(() => socket.destroy());
    return socket;
  };

  stop(): void {
    this.state = 'stopped';
    clearInterval(this.timer);
    this.sockets.cut();
    this.probes.cut();
  }

  private async check(): Promise<void> {
    if (this.checking || (this.state === 'up' && !this.isStalled())) return;
    this.checking = true;
    // It probes twice, because one probe can time out while this process is itself too busy to read.
    const answered = (await this.probe()) || (await this.probe());
    this.checking = false;
    if (this.state === 'stopped') return;
    if (answered) this.state = 'up';
    else if (this.isStalled()) {
      this.state = 'down';
      this.sockets.cut();
    }
  }

  private isStalled(): boolean {
    const before = this.bytesSeen;
    this.bytesSeen = this.sockets.bytesRead;
    return this.bytesSeen === before && this.isWaiting();
  }

  private async probe(): Promise<boolean> {
    if (this.state === 'stopped') return false;
    const timeout = setTimeout(() => this.probes.cut(), PROBE_TIMEOUT_MS);
    try {
      const client = new PostgresClient({ connectionString: this.url, stream: this.probes.create });
      await client.connect();
      // A pooler accepts connections even when the server behind it is gone.
      await client.query('SELECT 1');
      void client.end();
      return true;
    } catch (error) {
      // A refusal, such as "too many connections", comes from a server that is alive.
      return error instanceof pg.DatabaseError;
    } finally {
      clearTimeout(timeout);
      this.probes.cut();
    }
  }
}
