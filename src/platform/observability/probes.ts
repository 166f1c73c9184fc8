import { hash, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { CONFIG, type Config } from '../config/config.js';
import { bearerToken } from '../core/authenticator.js';
import { STORE, type Store } from '../database/store.js';
import { routeIfFree } from '../http/routes.js';
import { Inject } from '../../layer/index.js';
import { METRICS, type Metrics } from './metrics.js';

function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));
}

/** The routes for a supervisor, a load balancer and Prometheus. */
@Injectable()
export class Probes {
  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(STORE) private readonly store: Store,
    @Inject(METRICS) private readonly metrics: Metrics,
  ) {}

  route(fastify: FastifyInstance): void {
    routeIfFree(fastify, '/health/live', () => ({ status: 'ok' }));
    routeIfFree(fastify, '/health/ready', async (_, reply) => {
      const isReady =
        this.store.kind === 'memory' || (await this.store.select('SELECT 1 FROM users LIMIT 1', [])).isOk();
      return reply.code(isReady ? 200 : 503).send({ status: isReady ? 'ok' : 'unavailable' });
    });

    const { metricsToken } = this.config;
    if (metricsToken === undefined) return;
    routeIfFree(fastify, '/metrics', async ({ headers }, reply) =>
      isSameSecret(bearerToken(headers.authorization) ?? '', metricsToken)
        ? reply.type('text/plain; version=0.0.4; charset=utf-8').send(await this.metrics.render())
        : reply.code(401).header('www-authenticate', 'Bearer').send(),
    );
  }
}
