import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import { DomainErrorFilter } from '../errors/domain-error.filter.js';
import { HostSchema } from '../schema/host-schema.js';

/** Provides what resolvers need on any endpoint. `useExisting` lets a test replace the guard or filter. */
@Global()
@Module({
  providers: [
    AccessGuard,
    DomainErrorFilter,
    { provide: APP_GUARD, useExisting: AccessGuard },
    { provide: APP_FILTER, useExisting: DomainErrorFilter },
    TokenAuthenticator,
    HostSchema,
  ],
  exports: [TokenAuthenticator, HostSchema],
})
export class AccessModule {}
