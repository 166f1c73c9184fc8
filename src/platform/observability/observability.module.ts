import { Module } from '@nestjs/common';
import { CONFIG, type Config } from '../config/config.js';
import { METRICS, noMetrics, prometheusMetrics } from './metrics.js';
import { Probes } from './probes.js';

@Module({
  providers: [
    {
      provide: METRICS,
      inject: [CONFIG],
      useFactory: ({ metricsToken }: Config) =>
        metricsToken === undefined ? noMetrics : prometheusMetrics(),
    },
    Probes,
  ],
  exports: [METRICS, Probes],
})
export class ObservabilityModule {}
