import type { Duplex } from 'node:stream';
import type { ClientBase } from 'pg';
import { requirePrivatePart } from './private-part.js';

/** The socket under a client. Corking it sends several statements in one write. */
export function socketOf(client: ClientBase): Duplex {
  const socket = (client as { connection?: { stream?: Duplex } }).connection?.stream;
  requirePrivatePart(typeof socket?.cork === 'function', 'pg', 'Client.connection.stream');
  return socket;
}
