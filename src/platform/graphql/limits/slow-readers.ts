import type { ServerResponse } from 'node:http';
import type { WebSocket } from 'ws';
import type { Exchange, Reply } from '../../http/route.js';
import { UnsentReplies } from './unsent-replies.js';

const UNSENT = new UnsentReplies();

/** Moves a long reply out of the heap, where a slow client could otherwise keep it. */
export function sendableOverHttp(reply: Reply, { request: { socket }, res }: Exchange): Reply {
  if (!UnsentReplies.isLong(reply.body)) return reply;
  if (socket.destroyed) return { ...reply, body: '' };
  const { bytes, release } = UNSENT.hold(reply.body, socket.destroy.bind(socket));
  // Fastify wraps Node's response, and Express extends it.
  (('raw' in res ? res.raw : res) as ServerResponse).once('close', release);
  return { ...reply, body: bytes };
}

/** Settles once the kernel has the message, so a slow reader holds its feed back instead of our memory. */
export function sendOverSocket(socket: WebSocket, message: string): Promise<void> {
  if (!UnsentReplies.isLong(message)) return send(socket, message);
  const { bytes, release } = UNSENT.hold(message, socket.terminate.bind(socket));
  return send(socket, bytes).then(release);
}

function send(socket: WebSocket, data: string | Buffer): Promise<void> {
  return new Promise((resolve) => socket.send(data, { binary: false }, () => resolve()));
}
