import type { IncomingMessage } from 'node:http';
import send, { mime } from '@fastify/send';
import { chooseCoding } from './accept-encoding.js';
import { json, type Reply } from './route.js';

/** The build leaves compressed copies with these suffixes beside each file. */
const SUFFIXES = { br: '.br', gzip: '.gz' };

/** An asset can be cached for ever, as the build puts a hash of its content into its name. */
const CACHE_FOREVER = { index: false, maxAge: '1y', immutable: true, contentType: false };

function contentTypeOf(path: string): string {
  const type = mime.getType(path) ?? 'application/octet-stream';
  return /^text\/|javascript$/.test(type) ? `${type}; charset=utf-8` : type;
}

/** Serves a built file. Each encoding is a file of its own, with its own ETag, length and ranges. */
export async function staticFile(request: IncomingMessage, root: string, path: string): Promise<Reply> {
  const encoding = chooseCoding(request.headers['accept-encoding'], ['br', 'gzip']);
  const sent = await send(request, path + (encoding ? SUFFIXES[encoding] : ''), { ...CACHE_FOREVER, root });
  const status = sent.statusCode;
  if (sent.type !== 'file' && status !== 412 && status !== 416) {
    return json(404, { statusCode: 404, message: 'There is no such file.' });
  }
  const headers: Record<string, string> = { vary: 'Accept-Encoding' };
  for (const [name, value] of Object.entries(sent.headers)) headers[name.toLowerCase()] = value;
  if (status < 300) {
    headers['content-type'] = contentTypeOf(path);
    if (encoding) headers['content-encoding'] = encoding;
  }
  return { status, headers, body: sent.stream };
}
