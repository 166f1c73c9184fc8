import { IntrinsicException } from '@nestjs/common';
import type { Result, ResultAsync } from 'neverthrow';
import type { ExpectedError } from '../../results/errors.js';
import { extensionsOf, type Extensions } from './error-codes.js';

/** Carries a domain error from a resolver to the filter. Nest does not log an intrinsic exception. */
export class DomainException extends IntrinsicException {
  /** graphql-js copies these, so the code survives where no filter runs, as on a relation. */
  readonly extensions: Extensions;

  constructor(readonly error: ExpectedError) {
    super(error.message);
    this.extensions = extensionsOf(error);
  }
}

/** Gives an Ok's value to a resolver, and throws an Err as a `DomainException`. */
export async function unwrap<Value>(
  pending: Result<Value, ExpectedError> | ResultAsync<Value, ExpectedError>,
): Promise<Value> {
  const result = await pending;
  if (result.isErr()) throw new DomainException(result.error);
  return result.value;
}
