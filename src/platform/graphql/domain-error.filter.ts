import { Catch } from '@nestjs/common';
import type { GqlExceptionFilter } from '@nestjs/graphql';
import { PublicError } from './error-codes.js';
import { DomainException } from './unwrap.js';

/** The global filter. It catches nothing else, so HTTP routes keep Nest's own handling. */
@Catch(DomainException)
export class DomainErrorFilter implements GqlExceptionFilter {
  catch(exception: DomainException): never {
    throw new PublicError(exception.error);
  }
}
