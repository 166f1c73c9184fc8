import { Global, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access.guard.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import { DomainErrorFilter } from '../errors/domain-error.filter.js';
import { HostSchema } from '../schema/host-schema.js';

/** What the features' resolvers count on, whoever serves them. `useExisting` lets a test replace either. */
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
