import type { IncomingMessage } from 'node:http';
import { HeaderMap, type HTTPGraphQLRequest } from '@apollo/server';
import type { GraphQLFormattedError } from 'graphql';
import { json, searchOf, type Reply } from '../../http/route.js';

const GRAPHQL_RESPONSE = 'application/graphql-response+json';

export function isJsonInUtf8({ headers }: IncomingMessage): boolean {
  return /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i.test(headers['content-type'] ?? '');
}

/** Reads a GET's parameters as Apollo will, so that the limits see what is executed. */
export function parametersOf(request: IncomingMessage): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(searchOf(request)));
}

export function queryIn(body: unknown): unknown {
  return typeof body === 'object' && body !== null && 'query' in body ? body.query : undefined;
}

/** Converts a request for Apollo, which needs only the Accept header. A host's plugin may need them all. */
export function toApollo(
  request: IncomingMessage,
  body: unknown,
  withAllHeaders: boolean,
): HTTPGraphQLRequest {
  const { accept, ...others } = withAllHeaders ? request.headers : { accept: request.headers.accept };
  const headers = new HeaderMap();
  if (accept !== undefined && accept !== '*/*') headers.set('accept', accept);
  for (const [name, value] of Object.entries(others)) headers.set(name, String(value));
  return { method: request.method ?? 'GET', headers, body, search: searchOf(request) };
}

export function mediaTypeFor({ headers }: IncomingMessage): string {
  return headers.accept?.includes(GRAPHQL_RESPONSE) ? GRAPHQL_RESPONSE : 'application/json';
}

/**
 * Gives the status for a well-formed request whose operation is refused. With plain JSON the specification
 * wants 200, as a client can't tell our 400 from a proxy's.
 */
export function requestErrorStatus(mediaType: string | undefined): number {
  return mediaType?.startsWith(GRAPHQL_RESPONSE) ? 400 : 200;
}

export function badRequest(message: string): GraphQLFormattedError {
  return { message, extensions: { code: 'BAD_REQUEST' } };
}

export function errorReply(request: IncomingMessage, status: number, error: GraphQLFormattedError): Reply {
  return json(status, { errors: [error] }, mediaTypeFor(request));
}
