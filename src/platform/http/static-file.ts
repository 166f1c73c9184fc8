import type { IncomingMessage } from 'node:http';
import send, { mime } from '@fastify/send';
import { json, type Reply } from './route.js';

/** What the build leaves beside each file, the smallest first. */
const ENCODINGS = [
  { name: 'br', suffix: '.br' },
  { name: 'gzip', suffix: '.gz' },
] as const;
type Encoding = (typeof ENCODINGS)[number];

/** The build puts a hash of its content into the name of every file. */
const FOR_GOOD = { index: false, maxAge: '1y', immutable: true, contentType: false };

function preferredEncoding(accepted = ''): Encoding | undefined {
  const weights = new Map(
    accepted
      .toLowerCase()
      .split(',')
      .map((item): [string, number] => {
        const [name = '', weight = '1'] = item.split(/;\s*q=/);
        return [name.trim(), Number(weight)];
      }),
  );
  const weightOf = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0;
  return ENCODINGS.filter(({ name }) => weightOf(name) > 0 && weightOf(name) >= weightOf('identity'))
    .sort((first, second) => weightOf(second.name) - weightOf(first.name))
    .at(0);
}

function contentTypeOf(path: string): string {
  const type = mime.getType(path) ?? 'application/octet-stream';
  return /^text\/|javascript$/.test(type) ? `${type}; charset=utf-8` : type;
}

/** Each encoding is a file of its own, and so has its own ETag, length and ranges. */
export async function staticFile(request: IncomingMessage, root: string, path: string): Promise<Reply> {
  const encoding = preferredEncoding(request.headers['accept-encoding']);
  const sent = await send(request, path + (encoding?.suffix ?? ''), { ...FOR_GOOD, root });
  const status = sent.statusCode;
  if (sent.type !== 'file' && status !== 412 && status !== 416) {
    return json(404, { statusCode: 404, message: 'There is no such file.' });
  }
  const headers: Record<string, string> = { vary: 'Accept-Encoding' };
  for (const [name, value] of Object.entries(sent.headers)) headers[name.toLowerCase()] = value;
  if (status < 300) {
    headers['content-type'] = contentTypeOf(path);
    if (encoding) headers['content-encoding'] = encoding.name;
  }
  return { status, headers, body: sent.stream };
}
