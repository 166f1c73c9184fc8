import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { chooseCoding } from './accept-encoding.js';
import type { Reply } from './route.js';

/** A reply below this size fits in a connection's first round trip uncompressed. */
export const WORTH_COMPRESSING = 8192;

const [toGzip, toBrotli] = [promisify(gzip), promisify(brotliCompress)];

/** Both encoders run on the thread pool. Higher levels take several times as long to save a few per cent. */
const ENCODERS = {
  gzip: (body: string | Buffer): Promise<Buffer> => toGzip(body, { level: 3 }),
  br: (body: string | Buffer): Promise<Buffer> =>
    toBrotli(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } }),
};

export function isWorthCompressing(reply: Reply): reply is Reply & { readonly body: string | Buffer } {
  const { body } = reply;
  return (typeof body === 'string' || Buffer.isBuffer(body)) && body.length >= WORTH_COMPRESSING;
}

/** Compresses a reply, unless the client accepts neither gzip nor Brotli. */
export function compress(
  reply: Reply & { readonly body: string | Buffer },
  acceptEncoding: string | undefined,
): Reply | Promise<Reply> {
  const { status, headers } = reply;
  headers.vary = headers.vary === undefined ? 'Accept-Encoding' : `${headers.vary}, Accept-Encoding`;
  const coding = chooseCoding(acceptEncoding, ['gzip', 'br']);
  if (!coding) return reply;
  headers['content-encoding'] = coding;
  return ENCODERS[coding](reply.body).then((body) => ({ status, headers, body }));
}
