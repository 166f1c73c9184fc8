import type { FastifyAdapter } from '@nestjs/platform-fastify';

type AdapterOptions = ConstructorParameters<typeof FastifyAdapter>[0];

export interface Timeouts {
  /** A whole request, with its headers, must arrive within this time. */
  readonly requestMs: number;
  /** A connection is closed after this long without traffic, between requests or during one. */
  readonly idleMs: number;
}

/**
 * A proxy that sends on a connection which we are just closing answers 502, so it has to give up first.
 * nginx and AWS keep an idle one for 60 s, Traefik for 90, Caddy for 120, and Google Cloud for 600.
 */
export const TIMEOUTS: Timeouts = { requestMs: 60_000, idleMs: 620_000 };

export function timeoutOptions({ requestMs, idleMs }: Timeouts): AdapterOptions {
  return {
    requestTimeout: requestMs,
    keepAliveTimeout: idleMs,
    connectionTimeout: idleMs,
    // Node looks for late requests only every 30 s, unless it is told otherwise as the server is made.
    http: { headersTimeout: requestMs, connectionsCheckingInterval: 1000 },
  };
}
