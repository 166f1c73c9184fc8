import type { ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import type { Caller } from '../../../platform/identity/authenticator.js';
import { formatCount } from '../../../platform/text/validation.js';
import { readBody } from '../../../platform/http/read-body.js';
import type { Exchange, Reply } from '../../../platform/http/route.js';
import { DAV_LIMITS } from '../limits.js';
import type { Address, Expectation } from '../objects/object.service.js';
import { unmet } from '../unmet.js';
import type { Addresses, Target } from './addresses.js';
import { readXml, type XmlElement } from './read-xml.js';
import { badRequest, DavException } from './dav-exception.js';
import { readIf } from './if-header.js';

export interface DavUser extends Caller {
  readonly alias: string;
}

/** Wraps a signed-in user's request to one of their own addresses. */
export class DavRequest {
  constructor(
    private readonly exchange: Exchange,
    readonly user: DavUser,
    readonly addresses: Addresses,
    readonly target: Target,
  ) {}

  get method(): string | undefined {
    return this.exchange.request.method;
  }

  header(name: string): string | undefined {
    return this.exchange.request.headers[name]?.toString().trim();
  }

  /** Reads If, If-Match and If-None-Match. A compressing proxy marks an ETag as weak, so that mark is ignored. */
  get expects(): Expectation {
    const names = (header: string, etag: string | undefined): boolean | undefined =>
      this.header(header)
        ?.split(',')
        .some((tag) => etag !== undefined && ['*', etag].includes(tag.trim().replace(/^W\//, '')));
    const { meetsIf } = this;
    return (etag) =>
      meetsIf(etag) && names('if-match', etag) !== false && names('if-none-match', etag) !== true;
  }

  /** Reads WebDAV's If header alone, and refuses one that cannot be evaluated. */
  get meetsIf(): Expectation {
    const header = this.header('if');
    if (header === undefined) return () => true;
    const read = readIf(header, (reference) =>
      isDeepStrictEqual(this.addresses.targetOf(reference), this.target),
    );
    if (read.isErr()) throw badRequest(read.error);
    return read.value;
  }

  async body(limit: number): Promise<Buffer> {
    const tooLarge = unmet('max-resource-size', `The body is larger than ${formatCount(limit)} bytes.`);
    if ((this.header('content-encoding') ?? 'identity') !== 'identity')
      throw badRequest('A compressed body is not read.', 415);
    const body = await readBody(this.exchange.body, (bytes) => (bytes > limit ? tooLarge : undefined)).catch(
      () => {
        throw badRequest('The body was cut off.');
      },
    );
    if (body.isErr()) throw new DavException(body.error, 413);
    return body.value;
  }

  /** Parses the body, or gives undefined if it is empty. With `root`, any other root element is refused. */
  async xml(root?: string): Promise<XmlElement | undefined> {
    const read = readXml(await this.body(DAV_LIMITS.xmlBytes));
    if (read.isErr()) throw badRequest(read.error);
    if (read.value && root && read.value.name !== root)
      throw badRequest(`The body must be a ${root.slice(2)} element.`);
    return read.value;
  }

  /** Calls back once the reply has been sent, or the client has left. */
  whenOver(callback: () => void): void {
    const { res } = this.exchange;
    finished(('raw' in res ? res.raw : res) as ServerResponse, callback);
  }

  /** Gives the address of the calendar object that the request is for. */
  member(): Address {
    if (this.target.kind !== 'member')
      throw badRequest('This method is for a todo, and not for a collection.', 405);
    return this.target;
  }
}

/** Answers one of WebDAV's methods. It throws a `DavException` for an error. */
export interface MethodHandler {
  handle(request: DavRequest): Promise<Reply>;
}
