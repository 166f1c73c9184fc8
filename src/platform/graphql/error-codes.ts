import { GraphQLError } from 'graphql';
import type { DomainError } from '../core/errors.js';

/** A kind of error that is missing here does not compile. */
export function extensionsOf(error: DomainError): { readonly code: string } & Record<string, unknown> {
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
  }
}

/** An error that is meant for the client. Any other is a defect, and is masked. */
export class PublicError extends GraphQLError {
  constructor(readonly error: DomainError) {
    super(error.message, { extensions: extensionsOf(error) });
  }
}
