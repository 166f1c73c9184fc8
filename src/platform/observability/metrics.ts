import { token } from '../../layer/index.js';

export type Transport = 'http' | 'socket';

export interface Metrics {
  /** Records one operation, whose `outcome` is OK or the first error's code. */
  countOperation(transport: Transport, outcome: string, seconds: number): void;
  countSockets(change: 1 | -1): void;
  /** Gives all metrics in Prometheus's text format. */
  render(): Promise<string>;
}
export const METRICS = token<Metrics>('Metrics');

export const noMetrics: Metrics = {
  countOperation: () => undefined,
  countSockets: () => undefined,
  render: () => Promise.resolve(''),
};

/** Collects metrics with prom-client. No label holds a client's text, so the number of series is bounded. */
export async function prometheusMetrics(): Promise<Metrics> {
  const { Registry, Histogram, Gauge, collectDefaultMetrics } = await import('prom-client');
  const register = new Registry();
  collectDefaultMetrics({ register });
  const operations = new Histogram({
    name: 'strata_operation_duration_seconds',
    help: 'GraphQL operations, by transport and by the first error code or OK.',
    labelNames: ['transport', 'outcome'],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [register],
  });
  const sockets = new Gauge({ name: 'strata_open_sockets', help: 'Open WebSockets.', registers: [register] });
  return {
    countOperation: (transport, outcome, seconds) => operations.observe({ transport, outcome }, seconds),
    countSockets: (change) => sockets.inc(change),
    render: () => register.metrics(),
  };
}
