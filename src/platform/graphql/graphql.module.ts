import type { DynamicModule } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { GraphQLModule } from '@nestjs/graphql';
import { Layer } from '../../layer/index.js';
import { AccessGuard } from './access.guard.js';
import { DomainErrorFilter } from './domain-error.filter.js';
import { StrataDriver, type StrataDriverConfig } from './driver.js';
import { Endpoint } from './endpoint.js';
import { ErrorFormatter } from './error-formatter.js';
import { withLeanFields } from './fields.js';
import { Gate } from './gate.js';
import { HttpTransport } from './http-transport.js';
import { RequestRate } from './limits/request-rate.js';
import { SocketTransport } from './socket/socket-transport.js';

export const EndpointModule = Layer.module('EndpointModule', {
  providers: [ErrorFormatter, RequestRate, Gate, HttpTransport, SocketTransport, Endpoint],
  exports: [Endpoint],
});

class ApiModule {}

/** Adds Nest's GraphQL module, the global guard and the global filter to a module that exports `Endpoint`. */
export function withGraphql(services: DynamicModule): DynamicModule {
  const graphql = GraphQLModule.forRootAsync<StrataDriverConfig>({
    driver: StrataDriver,
    imports: [services],
    inject: [Endpoint],
    // The schema stays in memory: the install folder may be read-only.
    useFactory: (endpoint: Endpoint) => ({
      endpoint,
      autoSchemaFile: true,
      transformSchema: withLeanFields,
    }),
  });
  return {
    module: ApiModule,
    imports: [services, graphql],
    providers: [
      { provide: APP_GUARD, useClass: AccessGuard },
      { provide: APP_FILTER, useClass: DomainErrorFilter },
    ],
    exports: [services],
  };
}
