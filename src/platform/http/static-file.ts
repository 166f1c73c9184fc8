import type { IncomingMessage } from 'node:http';
import send, { mime } from '@fastify/send';
import { chooseCoding } from './accept-encoding.js';
import { json, type Reply } from './route.js';

/** What the build leaves beside each file. */
const SUFFIXES = { br: '.br', gzip: '.gz' };

/** The build puts a hash of its content into the name of every asset. */
const CACHE_FOREVER = { index: false, maxAge: '1y', immutable: true, contentType: false };

function contentTypeOf(path: string): string {
  const type = mime.getType(path) ?? 'application/octet-stream';
  return /^text\/|javascript$/.test(type) ? `${type}; charset=utf-8` : type;
}

/** Each encoding is a file of its own, and so has its own ETag, length and ranges. */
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
