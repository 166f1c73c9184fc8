import { IntrinsicException } from '@nestjs/common';
import type { Result, ResultAsync } from 'neverthrow';
import type { ExpectedError } from '../../results/errors.js';
import { extensionsOf, type Extensions } from './error-codes.js';

/** A domain error on its way from a resolver to the filter. Nest does not log an intrinsic exception. */
export class DomainException extends IntrinsicException {
  /** graphql-js takes these over, so the code is kept where no filter runs, as on a relation. */
  readonly extensions: Extensions;

  constructor(readonly error: ExpectedError) {
    super(error.message);
    this.extensions = extensionsOf(error);
  }
}

/** The edge between Results and GraphQL, and the one place where an Err is raised. */
export async function unwrap<Value>(
  pending: Result<Value, ExpectedError> | ResultAsync<Value, ExpectedError>,
): Promise<Value> {
  const result = await pending;
  if (result.isErr()) throw new DomainException(result.error);
  return result.value;
}
