import { IntrinsicException } from '@nestjs/common';
import type { Result, ResultAsync } from 'neverthrow';
import type { DomainError } from '../core/errors.js';

/** A domain error on its way from a resolver to the filter. Nest does not log an intrinsic exception. */
export class DomainException extends IntrinsicException {
  constructor(readonly error: DomainError) {
    super(error.message);
  }
}

/** The edge between Results and GraphQL, and the one place where an Err is raised. */
export async function unwrap<Value>(
  pending: Result<Value, DomainError> | ResultAsync<Value, DomainError>,
): Promise<Value> {
  const result = await pending;
  if (result.isErr()) throw new DomainException(result.error);
  return result.value;
}
