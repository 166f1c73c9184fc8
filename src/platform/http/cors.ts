import cors from '@fastify/cors';
import type { FastifyInstance } from 'fastify';

const LOCALHOST = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

export function isAllowedOrigin(origin: string, allowed: readonly string[] | undefined): boolean {
  return allowed ? allowed.includes(origin) || allowed.includes('*') : LOCALHOST.test(origin);
}

/** The list is asked for at each request, as it can be reloaded. */
export async function allowOrigins(
  fastify: FastifyInstance,
  allowed: () => readonly string[] | undefined,
): Promise<void> {
  await fastify.register(cors, {
    origin: (origin, answer) => answer(null, origin !== undefined && isAllowedOrigin(origin, allowed())),
    methods: ['GET', 'POST'],
    exposedHeaders: ['retry-after', 'x-request-id'],
    maxAge: 600,
  });
}
