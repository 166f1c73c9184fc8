import { setTimeout as pause } from 'node:timers/promises';
import type { FastifyInstance } from 'fastify';

/** Leaves time to close the store within the ten seconds that container runtimes allow. */
const DRAIN_MS = 8000;
const SWEEP_MS = 25;

/** Stops taking requests, and lets those under way finish. At the deadline their connections are cut. */
export async function drain(fastify: FastifyInstance, isBusy: () => boolean): Promise<void> {
  // Fastify closes idle connections once. One that falls idle later would be kept alive for over a minute.
  const sweep = setInterval(() => fastify.server.closeIdleConnections(), SWEEP_MS);
  const deadline = setTimeout(() => fastify.server.closeAllConnections(), DRAIN_MS);
  const endsAt = performance.now() + DRAIN_MS;
  try {
    await fastify.close();
    // A request whose client has hung up is still at work, and still needs the store.
    while (isBusy() && performance.now() < endsAt) await pause(SWEEP_MS);
  } finally {
    clearInterval(sweep);
    clearTimeout(deadline);
  }
}
