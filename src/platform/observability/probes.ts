import { hash, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { CONFIG, type Config } from '../config/config.js';
import { bearerToken } from '../identity/authenticator.js';
import { HISTORY } from '../database/sql/migration-history.js';
import { STORE, type Store } from '../database/store.js';
import { getIfFree, json, type Reply, type Route } from '../http/route.js';
import { Inject } from '../../layer/index.js';
import { METRICS, type Metrics } from './metrics.js';

function isSameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(hash('sha256', given, 'buffer'), hash('sha256', expected, 'buffer'));
}

/** Serves the health checks and the metrics, for a supervisor, a load balancer and Prometheus. */
@Injectable()
export class Probes {
  constructor(
    @Inject(CONFIG) private readonly config: Config,
    @Inject(STORE) private readonly store: Store,
    @Inject(METRICS) private readonly metrics: Metrics,
  ) {}

  routes(base: string): Route[] {
    const { metricsToken } = this.config;
    const get = (path: string, handle: Route['handle']): Route => getIfFree(base + path, handle);
    return [
      get('/health/live', () => json(200, { status: 'ok' })),
      get('/health/ready', () => this.readiness()),
      ...(metricsToken === undefined
        ? []
        : [get('/metrics', ({ request }) => this.serveMetrics(request.headers.authorization, metricsToken))]),
    ];
  }

  private async readiness(): Promise<Reply> {
    const isReady =
      this.store.kind === 'memory' ||
      (await this.store.select(`SELECT 1 FROM ${HISTORY} LIMIT 1`, [])).isOk();
    return isReady ? json(200, { status: 'ok' }) : json(503, { status: 'unavailable' });
  }

  private async serveMetrics(authorization: string | undefined, token: string): Promise<Reply> {
    if (!isSameSecret(bearerToken(authorization) ?? '', token))
      return { status: 401, headers: { 'www-authenticate': 'Bearer' } };
    const headers = { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' };
    return { status: 200, headers, body: await this.metrics.render() };
  }
}
