import { Module, type DynamicModule } from '@nestjs/common';
import { GraphQLModule } from '@nestjs/graphql';
import type { FeatureModule } from '../../modules/feature-modules.js';
import { STRATA_OPTIONS, type StrataOptions } from '../../modules/options.js';
import { ObservabilityModule } from '../../observability/observability.module.js';
import { StrataDriver, type StrataDriverConfig } from './driver.js';
import { Endpoint } from './endpoint.js';
import { ErrorFormatter } from '../errors/error-formatter.js';
import { OperationTracker } from './operation-tracker.js';
import { HttpBatch } from '../http/http-batch.js';
import { HttpTransport } from '../http/http-transport.js';
import { RequestRateLimiter } from '../limits/request-rate-limiter.js';
import { schemaOptions } from '../schema/schema-options.js';
import { SocketTransport } from '../socket/socket-transport.js';

@Module({
  imports: [ObservabilityModule],
  providers: [
    ErrorFormatter,
    RequestRateLimiter,
    OperationTracker,
    HttpBatch,
    HttpTransport,
    SocketTransport,
    Endpoint,
  ],
  exports: [Endpoint],
})
export class EndpointModule {
  /** Configures Nest's GraphQL module with Strata's driver. */
  static serving(features: readonly FeatureModule[]): DynamicModule {
    return GraphQLModule.forRootAsync<StrataDriverConfig>({
      driver: StrataDriver,
      imports: [EndpointModule],
      inject: [Endpoint, STRATA_OPTIONS],
      useFactory: (
        endpoint: Endpoint,
        { path = '/graphql', pages = true, useGlobalPrefix }: StrataOptions,
      ) => ({
        ...schemaOptions(),
        // The schema stays in memory: the install folder may be read-only.
        autoSchemaFile: true,
        endpoint,
        features,
        path,
        pages,
        useGlobalPrefix,
      }),
    });
  }
}
