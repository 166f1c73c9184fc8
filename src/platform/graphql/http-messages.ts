import { HeaderMap, type HTTPGraphQLRequest } from '@apollo/server';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLFormattedError } from 'graphql';

const GRAPHQL_RESPONSE = 'application/graphql-response+json';

export function isJsonInUtf8({ headers }: FastifyRequest): boolean {
  return /^application\/json\s*(;\s*charset="?utf-?8"?\s*)?$/i.test(headers['content-type'] ?? '');
}

/** Undefined if it is not JSON. */
export function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}

export function queryIn(body: unknown): unknown {
  return typeof body === 'object' && body !== null && 'query' in body ? body.query : undefined;
}

/** Of the headers, Apollo needs only the one by which it chooses the reply's media type. */
export function toApollo({ method, url, headers }: FastifyRequest, body: unknown): HTTPGraphQLRequest {
  const forApollo = new HeaderMap();
  if (headers.accept !== undefined && headers.accept !== '*/*') forApollo.set('accept', headers.accept);
  return { method, headers: forApollo, body, search: url.includes('?') ? url.slice(url.indexOf('?')) : '' };
}

export function mediaTypeFor({ headers }: FastifyRequest): string {
  return headers.accept?.includes(GRAPHQL_RESPONSE) ? GRAPHQL_RESPONSE : 'application/json';
}

/**
 * For a well-formed request whose operation is refused. GraphQL over HTTP wants 200 with plain JSON, where a
 * client can't tell our 400 from a proxy's.
 */
export function requestErrorStatus(mediaType: string | undefined): number {
  return mediaType?.startsWith(GRAPHQL_RESPONSE) ? 400 : 200;
}

export function badRequest(message: string): GraphQLFormattedError {
  return { message, extensions: { code: 'BAD_REQUEST' } };
}

export function sendError(reply: FastifyReply, status: number, error: GraphQLFormattedError): FastifyReply {
  const type = `${mediaTypeFor(reply.request)}; charset=utf-8`;
  return reply
    .code(status)
    .type(type)
    .send(JSON.stringify({ errors: [error] }));
}
