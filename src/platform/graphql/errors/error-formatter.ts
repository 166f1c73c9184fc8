import { Injectable } from '@nestjs/common';
import type { ExecutionResult, FormattedExecutionResult, GraphQLError, GraphQLFormattedError } from 'graphql';
import type { DomainError, ExpectedError } from '../../results/errors.js';
import { LOGGER, type Logger } from '../../observability/logger.js';
import { Inject } from '../../../layer/index.js';
import type { EndpointContext } from '../context.js';
import { extensionsOf, PublicError } from './error-codes.js';
import { checkReplySize } from '../limits/reply-size.js';
import { asClientError } from './nest-errors.js';
import { DomainException } from './unwrap.js';

/** A reply lists only this many errors, as a relation that fails does so for every row that has it. */
const MAX_ERRORS = 100;

/** Decides what a client sees of an error, over HTTP and WebSocket alike. */
@Injectable()
export class ErrorFormatter {
  constructor(@Inject(LOGGER) private readonly logger: Logger) {}

  result(
    { data, errors }: ExecutionResult,
    { requestId, operationState }: EndpointContext,
  ): FormattedExecutionResult {
    const formatted = errors?.slice(0, MAX_ERRORS).map((error) => this.field(error, requestId));
    operationState.outcome = (formatted?.[0]?.extensions?.code as string | undefined) ?? 'OK';
    return { data, errors: formatted };
  }

  /** Formats a result that may repeat long texts, and refuses it if it is too long to send. */
  bounded(result: ExecutionResult, context: EndpointContext): FormattedExecutionResult {
    const tooLong = checkReplySize(result);
    return tooLong ? { data: null, errors: [this.refusal(tooLong, context)] } : this.result(result, context);
  }

  /** Formats an error that refuses the whole operation. */
  refusal(error: DomainError, { requestId, operationState }: EndpointContext): GraphQLFormattedError {
    operationState.outcome = extensionsOf(error).code;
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
    const clientError = asClientError(error);
    if (clientError) return clientError;
    this.logger.error({ requestId, error }, 'A request met a defect');
    return {
      message: `Something went wrong. The request id is ${requestId}.`,
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
    };
  }

  private domain(error: ExpectedError, requestId: string): GraphQLFormattedError {
    if (error.kind === 'StoreUnavailable' && 'cause' in error) {
      this.logger.warn({ requestId, error: error.cause }, 'The database is unavailable');
    }
    return { message: error.message, extensions: extensionsOf(error) };
  }
}
