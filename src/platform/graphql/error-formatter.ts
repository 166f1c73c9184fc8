import { Injectable } from '@nestjs/common';
import type { ExecutionResult, FormattedExecutionResult, GraphQLError, GraphQLFormattedError } from 'graphql';
import type { DomainError } from '../core/errors.js';
import { LOGGER, type Logger } from '../core/logger.js';
import { Inject } from '../../layer/index.js';
import type { RequestContext } from './context.js';
import { extensionsOf, PublicError } from './error-codes.js';
import { DomainException } from './unwrap.js';

/** A relation that fails does so for every row that has it. */
const MAX_ERRORS = 100;

/** Decides what a client sees of an error, over HTTP and WebSocket alike. */
@Injectable()
export class ErrorFormatter {
  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  result({ data, errors }: ExecutionResult, { requestId, tally }: RequestContext): FormattedExecutionResult {
    const formatted = errors?.slice(0, MAX_ERRORS).map((error) => this.field(error, requestId));
    tally.outcome = (formatted?.[0]?.extensions?.code as string | undefined) ?? 'OK';
    return { data, errors: formatted };
  }

  /** An error that stands for the whole operation. */
  refusal(error: DomainError, { requestId, tally }: RequestContext): GraphQLFormattedError {
    tally.outcome = extensionsOf(error).code;
    return this.domain(error, requestId);
  }

  private field(error: GraphQLError, requestId: string): GraphQLFormattedError {
    const { originalError, locations, path } = error;
    const { message, extensions } = this.thrown(originalError ?? error, requestId);
    return { message, locations, path, extensions };
  }

  thrown(error: unknown, requestId: string): GraphQLFormattedError {
    // Nest runs filters on root fields only, so a relation's failure arrives as it was raised.
    if (error instanceof PublicError || error instanceof DomainException)
      return this.domain(error.error, requestId);
    this.logger.error({ requestId, error }, 'A request met a defect');
    return {
      message: `Something went wrong. The request id is ${requestId}.`,
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
    };
  }

  private domain(error: DomainError, requestId: string): GraphQLFormattedError {
    if (error.kind === 'StoreUnavailable') {
      this.logger.warn({ requestId, error: error.cause }, 'The database is unavailable');
    }
    return { message: error.message, extensions: extensionsOf(error) };
  }
}
