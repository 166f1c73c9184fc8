import type { Result } from 'neverthrow';
import type { Reply } from '../../../platform/http/route.js';
import type { Condition, DavError } from '../unmet.js';
import { element, escapeXml, href, XML_HEADERS, xmlDocument } from './write-xml.js';

const CONDITIONS: Record<Condition, readonly [status: number, prefix?: 'D' | 'C']> = {
  'if-match': [412],
  'calendar-collection-location-ok': [403, 'C'],
  'max-resource-size': [403, 'C'],
  'need-privileges': [403, 'D'],
  'no-uid-conflict': [409, 'C'],
  'number-of-matches-within-limits': [403, 'D'],
  'propfind-finite-depth': [403, 'D'],
  'resource-must-be-null': [405, 'D'],
  'supported-calendar-component': [403, 'C'],
  'supported-calendar-data': [415, 'C'],
  'supported-collation': [403, 'C'],
  'supported-report': [403, 'D'],
  'valid-calendar-data': [403, 'C'],
  'valid-calendar-object-resource': [403, 'C'],
  'valid-filter': [403, 'C'],
  'valid-resourcetype': [403, 'D'],
  'valid-sync-token': [403, 'D'],
};

/** Ends a request with an error, as `unwrap` does for a resolver. */
export class DavException extends Error {
  constructor(
    readonly error: DavError,
    /** Overrides the status that the error would have. */
    readonly status?: number,
  ) {
    super(error.message);
  }
}

export function orThrow<Value>(result: Result<Value, DavError>): Value {
  if (result.isErr()) throw new DavException(result.error);
  return result.value;
}

export function badRequest(message: string, status?: number): DavException {
  return new DavException({ kind: 'InvalidInput', message, fields: [] }, status);
}

function describe(
  error: DavError,
  hrefOf: (name: string) => string,
): [status: number, xml?: string, headers?: Reply['headers']] {
  switch (error.kind) {
    case 'Unmet': {
      const [status, prefix] = CONDITIONS[error.condition];
      return [
        status,
        prefix && element(`${prefix}:${error.condition}`, error.name && href(hrefOf(error.name))),
      ];
    }
    case 'InvalidInput':
      return [400];
    case 'Unauthenticated':
      return [
        401,
        '',
        { 'www-authenticate': 'Basic realm="Strata: your alias and an API token", charset="UTF-8"' },
      ];
    case 'Forbidden':
      return [403, element('D:need-privileges')];
    case 'NotFound':
      return [404];
    case 'Conflict':
      return [409];
    case 'RateLimited':
      return [429, '', { 'retry-after': String(error.retryAfterSeconds) }];
    case 'LimitExceeded':
      return [error.limit === 'quota' ? 507 : 403, element('D:quota-not-exceeded')];
    case 'StoreUnavailable':
      return [503, '', { 'retry-after': '5' }];
  }
}

/** Writes an error reply, with the failed precondition for the client and a sentence for its user. */
export function errorReply(
  { error, status: given }: DavException,
  hrefOf: (name: string) => string = String,
): Reply {
  const [status, xml = '', headers] = describe(error, hrefOf);
  const body = xmlDocument('D:error', xml + element('S:message', escapeXml(error.message)));
  return { status: given ?? status, headers: { ...XML_HEADERS, ...headers }, body };
}
