import { Catch, HttpException, type ArgumentsHost } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { PublicError, statusOf } from './error-codes.js';
import { DomainException } from './unwrap.js';

/** Turns a domain error into a GraphQL or HTTP error. Other exceptions keep Nest's own handling. */
@Catch(DomainException)
export class DomainErrorFilter extends BaseExceptionFilter {
  override catch({ error, message, extensions }: DomainException, host: ArgumentsHost): void {
    if (host.getType() !== 'http') throw new PublicError(error);
    const statusCode = statusOf(extensions.code);
    super.catch(new HttpException({ statusCode, message, ...extensions }, statusCode), host);
  }
}
