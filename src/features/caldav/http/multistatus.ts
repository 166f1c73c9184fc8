import { PassThrough, pipeline, Readable } from 'node:stream';
import { createGzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { rateLimited } from '../../../platform/results/errors.js';
import { type Logger, LOGGER } from '../../../platform/observability/logger.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import { chooseCoding } from '../../../platform/http/accept-encoding.js';
import { compress, isWorthCompressing } from '../../../platform/http/compress.js';
import type { Reply } from '../../../platform/http/route.js';
import { DAV_LIMITS } from '../limits.js';
import { DavRequest } from './dav-request.js';
import { DavException } from './dav-exception.js';
import { documentStart, XML_HEADERS } from './write-xml.js';
/** A reply up to this length is sent whole, and a longer one is streamed. */
const PIECE_LENGTH = 64 * 1024;
const BUSY = rateLimited('longRepliesAtOnce', 'long replies at once', 2000);

/** Sends a 207 as it is made, so that a list of any length holds one page in memory. */
@Injectable()
export class Multistatus {
  private readonly underWay = new Map<UserId, number>();

  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  /** A failure before the first piece has its own status. A later one cuts the connection, which no client takes for a whole list. */
  async reply(request: DavRequest, responses: AsyncIterable<string> | Iterable<string>): Promise<Reply> {
    const pieces = inPieces(responses);
    const first = await pieces.next();
    const encodings = request.header('accept-encoding');
    const reply = { status: 207, headers: { ...XML_HEADERS } as Reply['headers'], body: first.value };
    if (first.done) return isWorthCompressing(reply) ? compress(reply, encodings) : reply;

    const { id } = request.user;
    if ((this.underWay.get(id) ?? 0) >= DAV_LIMITS.longRepliesAtOnce) throw new DavException(BUSY);
    this.count(id, 1);
    const all = async function* (): AsyncGenerator<string> {
      yield first.value;
      yield yield* pieces;
    };
    const isZipped = chooseCoding(encodings, ['gzip']) !== undefined;
    const body = pipeline(
      Readable.from(all(), { objectMode: false }),
      isZipped ? createGzip({ level: 3 }) : new PassThrough(),
      (error) => {
        this.count(id, -1);
        if (error && error.code !== 'ERR_STREAM_PREMATURE_CLOSE')
          this.logger.warn({ error }, 'A CalDAV reply was cut short');
      },
    );
    // An adapter may never read the reply to a client that has left.
    request.whenOver(() => body.destroy());
    return {
      ...reply,
      headers: { ...reply.headers, vary: 'Accept-Encoding', ...(isZipped && { 'content-encoding': 'gzip' }) },
      body,
    };
  }

  private count(user: UserId, change: number): void {
    const count = (this.underWay.get(user) ?? 0) + change;
    if (count > 0) this.underWay.set(user, count);
    else this.underWay.delete(user);
  }
}

/** Yields the reply in pieces, except for the last piece, which it returns. */
async function* inPieces(
  responses: AsyncIterable<string> | Iterable<string>,
): AsyncGenerator<string, string> {
  const pacer = new Pacer();
  let piece = documentStart('D:multistatus');
  for await (const part of responses) {
    if (piece.length >= PIECE_LENGTH) {
      yield piece;
      piece = '';
    }
    piece += part;
    if (pacer.isDue) await pacer.pause();
  }
  return `${piece}</D:multistatus>`;
}
