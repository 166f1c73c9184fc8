import type { Transport, TransportRequest, TransportResponse } from '@graphiql/toolkit';
import { ENDPOINT } from '../server.js';
import type { MemoryStore } from './memory-store.js';
import { remember } from './memory.js';
import { fillPlaceholders } from './placeholders.js';
import { serverTransport } from './server-transport.js';

/** Adds the token and the remembered values to each request, and takes new ones from each reply. */
export function rememberingTransport(store: MemoryStore): Transport {
  return {
    url: ENDPOINT,
    method: 'POST',
    supportedMethods: ['POST'],
    send: (request) => send(store, request),
  };
}

function send(store: MemoryStore, request: TransportRequest): ReturnType<Transport['send']> {
  const { token, values } = store.read();
  let filled: TransportRequest;
  try {
    filled = { ...request, variables: fillPlaceholders(request.variables, values) };
  } catch (error) {
    return Promise.resolve(notSent(error));
  }

  const keptAuthorization = token && `Bearer ${token}`;
  const authorization = new Headers(request.headers).get('authorization') ?? keptAuthorization;
  const reply = serverTransport(authorization).send(filled);
  if (Symbol.asyncIterator in reply) return reply;

  return reply.then((response) => {
    if (Array.isArray(response.body)) return response;
    const before = store.read();
    const after = remember(before, filled, response.body.data);
    // Signing out under a typed header ends that token, not the one that is kept here.
    const endedAnotherToken = after.token === undefined && authorization !== keptAuthorization;
    store.write(endedAnotherToken ? { ...after, token: before.token } : after);
    return response;
  });
}

/** GraphiQL would show a thrown error with its stack, which buries the advice. */
function notSent(error: unknown): TransportResponse {
  const message = `Request not sent. ${error instanceof Error ? error.message : String(error)}`;
  const body = { errors: [{ message }] } as unknown as TransportResponse['body'];
  return { ok: false, body, timing: { totalMs: 0 }, size: {} };
}
