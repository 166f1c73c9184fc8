import { Socket } from 'node:net';
import pg from 'pg';

export const CONNECT_TIMEOUT_MS = 3000;

/** Ignores pg's `error` event, which would end the process. A broken connection still fails its queries. */
export class PostgresClient extends pg.Client {
  constructor(config?: pg.ClientConfig) {
    super(config);
    this.on('error', () => undefined);
  }
}

/** Tracks clients' sockets so that they can be cut. pg's `end` waits for a server that may never answer. */
export class Sockets {
  private readonly open = new Set<Socket>();

  /** Creates a tracked socket. Pass it as pg's `stream` option. */
  readonly create = (): Socket => {
    const socket = new Socket();
    this.open.add(socket);
    // A server that has stopped has removed its Unix socket. That is an outage like any other refusal.
    socket.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') error.code = 'ECONNREFUSED';
    });
    return socket.once('close', () => this.open.delete(socket));
  };

  get bytesRead(): number {
    return [...this.open].reduce((total, socket) => total + socket.bytesRead, 0);
  }

  cut(): void {
    for (const socket of this.open) socket.destroy();
  }
}
