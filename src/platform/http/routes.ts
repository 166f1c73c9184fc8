import type { FastifyInstance, RouteHandlerMethod } from 'fastify';

/** For a path that an application which embeds Strata may well have taken. Its own route then stands. */
export function routeIfFree(fastify: FastifyInstance, url: string, handler: RouteHandlerMethod): void {
  if (!fastify.hasRoute({ method: 'GET', url })) fastify.get(url, handler);
}
