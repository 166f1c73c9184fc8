import { GraphQLError } from 'graphql';
import type { CodedError, ExpectedError } from '../../results/errors.js';

export type Extensions = { readonly code: string } & Readonly<Record<string, unknown>>;

const STATUSES: readonly (readonly [code: string, status: number])[] = [
  ['BAD_USER_INPUT', 400],
  ['BAD_USER_INPUT', 422],
  ['UNAUTHENTICATED', 401],
  ['FORBIDDEN', 403],
  ['NOT_FOUND', 404],
  ['CONFLICT', 409],
  ['LIMIT_EXCEEDED', 413],
  ['RATE_LIMITED', 429],
  ['UNAVAILABLE', 503],
];

/** Gives the HTTP status for an error code. */
export function statusOf(code: string): number {
  return STATUSES.find(([known]) => known === code)?.[1] ?? 400;
}

/** Gives the error code for an HTTP status, or undefined if the status means a defect. */
export function codeOf(status: number): string | undefined {
  return STATUSES.find(([, known]) => known === status)?.[0] ?? (status < 500 ? 'BAD_REQUEST' : undefined);
}

/** The errors of Node and of drivers have a code too, but no kind, and are not for a client to read. */
function isCoded(error: ExpectedError): error is CodedError {
  return 'code' in error && Object.hasOwn(error, 'kind');
}

/** Gives an error's GraphQL `extensions`. The compiler checks that every kind has a case. */
export function extensionsOf(error: ExpectedError): Extensions {
  if (isCoded(error)) return { ...error.extensions, code: error.code };
  switch (error.kind) {
    case 'InvalidInput':
      return { code: 'BAD_USER_INPUT', fields: error.fields };
    case 'Unauthenticated':
      return { code: 'UNAUTHENTICATED' };
    case 'Forbidden':
      return { code: 'FORBIDDEN' };
    case 'NotFound':
      return { code: 'NOT_FOUND' };
    case 'Conflict': {
      const { path, message } = error;
      return path === undefined ? { code: 'CONFLICT' } : { code: 'CONFLICT', fields: [{ path, message }] };
    }
    case 'RateLimited':
      return { code: 'RATE_LIMITED', limit: error.limit, retryAfterSeconds: error.retryAfterSeconds };
    case 'LimitExceeded':
      return { code: 'LIMIT_EXCEEDED', limit: error.limit };
    case 'StoreUnavailable':
      return { code: 'UNAVAILABLE' };
    default:
      throw new TypeError('An Err that is no domain error, and has no code.', {
        cause: error satisfies never,
      });
  }
}

/** Carries an error that is meant for the client. Any other is a defect, and is masked. */
export class PublicError extends GraphQLError {
  constructor(readonly error: ExpectedError) {
    super(error.message, { extensions: extensionsOf(error) });
  }
}
