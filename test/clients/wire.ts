import * as ws from 'ws';
import { bearer, type Sender } from './requests.js';

// What clients send, as bytes, so that a test can stop after any of them.

function head(method: string, { url }: Sender, headers: Record<string, string | number>) {
  const { host, pathname } = new URL(url);
  const lines = Object.entries({ host, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  return `${method} ${pathname} HTTP/1.1\r\n${lines.join('')}\r\n`;
}

export function httpBytes(sender: Sender, body: unknown, { chunked, h2c }: Record<string, unknown> = {}) {
  const text = JSON.stringify(body);
  const headers = {
    ...bearer(sender),
    'content-type': 'application/json',
    ...(chunked ? { 'transfer-encoding': 'chunked' } : { 'content-length': text.length }),
    ...(h2c ? { connection: 'Upgrade', upgrade: 'h2c' } : {}),
  };
  const framed = chunked ? `${text.length.toString(16)}\r\n${text}\r\n0\r\n\r\n` : text;
  return Buffer.from(head('POST', sender, headers) + framed);
}

type Step = readonly ['start', object] | readonly ['stop'];

function frame(message: object) {
  const options = { fin: true, opcode: 1, mask: true };
  return Buffer.concat((ws as any).Sender.frame(Buffer.from(JSON.stringify(message)), options));
}

/** The handshake, the first message, and one for each step. `idOf` is given the number of starts so far. */
export function socketBytes(
  sender: Sender,
  protocol: string,
  steps: readonly Step[],
  idOf: (starts: number) => string,
) {
  const handshake = head('GET', sender, {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
    'sec-websocket-protocol': protocol,
  });
  const newer = { start: 'subscribe', stop: 'complete' };
  let starts = 0;
  const messages = steps.map(([type, payload]) => ({
    id: idOf(type === 'start' ? ++starts : starts),
    type: protocol === 'graphql-ws' ? type : newer[type],
    payload,
  }));
  return [
    Buffer.from(handshake),
    ...[{ type: 'connection_init', payload: bearer(sender) }, ...messages].map(frame),
  ];
}
