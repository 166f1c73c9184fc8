import { fileURLToPath } from 'node:url';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { routeIfFree } from './routes.js';
import { withPageHeaders } from './security-headers.js';

/** The same folders whether this file runs from `src` or from `dist`. */
const PLAYGROUND = fileURLToPath(new URL('../../../dist/playground', import.meta.url));
const APP = fileURLToPath(new URL('../../../dist/app', import.meta.url));

function setHeaders(reply: FastifyReply, path: string): void {
  withPageHeaders(reply);
  // The build puts a hash of its content into the name of every file but the page.
  if (!path.endsWith('.html')) reply.header('cache-control', 'public, max-age=31536000, immutable');
}

export async function servePages(fastify: FastifyInstance): Promise<void> {
  const common = { suppressWarning: true, setHeaders };
  await fastify.register(fastifyStatic, { ...common, root: PLAYGROUND, prefix: '/playground/' });
  await fastify.register(fastifyStatic, { ...common, root: APP, prefix: '/app/', decorateReply: false });
  routeIfFree(fastify, '/', (_, reply) => reply.sendFile('index.html', APP));
}

/** A browser that was pointed at the API's address, as opposed to a client with a query. */
export function wantsPage({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && (headers.accept?.startsWith('text/html') ?? false);
}

export function sendPlayground(reply: FastifyReply): FastifyReply {
  return reply.sendFile('index.html', PLAYGROUND);
}
