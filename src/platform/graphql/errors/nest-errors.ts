import { HttpException } from '@nestjs/common';
import type { GraphQLFormattedError } from 'graphql';
import { codeOf } from './error-codes.js';

/**
 * Recognises an error that a guard, a pipe, a filter or a resolver has thrown for the client to read.
 * graphql-js raises errors too, about a defect of ours, but gives those no code.
 */
export function asClientError(error: unknown): GraphQLFormattedError | undefined {
  if (error instanceof HttpException) return fromHttp(error);
  if (!isGraphQLError(error)) return undefined;
  // The errors of graphql-jit have no extensions.
  const { message, extensions = {} } = error;
  const hasCode = typeof extensions.code === 'string' && extensions.code !== 'INTERNAL_SERVER_ERROR';
  return hasCode ? { message, extensions } : undefined;
}

/** Avoids `instanceof`, because Vitest gives a host's code a second copy of graphql. */
function isGraphQLError(error: unknown): error is GraphQLFormattedError {
  return Object.prototype.toString.call(error) === '[object GraphQLError]';
}

function fromHttp(exception: HttpException): GraphQLFormattedError | undefined {
  const code = codeOf(exception.getStatus());
  if (code === undefined) return undefined;
  if (code !== 'BAD_USER_INPUT') return { message: exception.message, extensions: { code } };
  // ValidationPipe lists its findings, and starts each with the field's path unless it was given other words.
  const { message: findings } = exception.getResponse() as { message?: unknown };
  const fields = Array.isArray(findings)
    ? findings
        .map(String)
        .map((message) => ({ path: /^(?:property )?([a-z_][\w.]*) /.exec(message)?.[1] ?? '', message }))
    : [{ path: '', message: exception.message }];
  return { message: fields.map(({ message }) => message).join('; '), extensions: { code, fields } };
}
