import { CONFIG } from '../config/config.js';
import { Layer } from '../../layer/index.js';
import { METRICS, noMetrics, prometheusMetrics } from './metrics.js';
import { Probes } from './probes.js';

export const ObservabilityModule = Layer.module('ObservabilityModule', {
  providers: [
    Layer.fromFactory(METRICS, [CONFIG], ({ metricsToken }) =>
      metricsToken === undefined ? noMetrics : prometheusMetrics(),
    ),
    Probes,
  ],
  exports: [METRICS, Probes],
});
