import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { buffer } from 'node:stream/consumers';

export interface Sender {
  url: string;
  token?: string;
}

export const sha256 = (text: string) => createHash('sha256').update(text).digest('hex');
export const bearer = ({ token }: Sender): Record<string, string> =>
  token === undefined ? {} : { authorization: `Bearer ${token}` };

/** Unlike fetch, it adds no header of its own, and decodes nothing. Without a body it is a GET. */
export async function send(sender: Sender, body?: unknown, headers: OutgoingHttpHeaders = {}) {
  const outgoing = request(sender.url, {
    method: body === undefined ? 'GET' : 'POST',
    headers: { 'content-type': 'application/json', ...bearer(sender), ...headers },
    agent: false,
  });
  const [response] = (await once(outgoing.end(JSON.stringify(body)), 'response')) as [IncomingMessage];
  const bytes = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    json: () => JSON.parse(bytes.toString()),
  };
}

/** The limit that a result names, or else its error's code, or OK. */
export function outcomeOf({ errors }: any): string {
  return errors?.[0].extensions.limit ?? errors?.[0].extensions.code ?? 'OK';
}

export const silentLogger = () => ({ debug: jest.fn(), info: jest.fn(), warn: jest.fn(), error: jest.fn() });
