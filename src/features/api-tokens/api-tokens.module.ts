import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AuthModule } from '../auth/index.js';
import { UsersModule } from '../users/index.js';
import { ApiTokenAuthenticator } from './api-token-authenticator.js';
import { API_TOKEN_REPOSITORY } from './api-token.repository.js';
import { ApiTokenService } from './api-token.service.js';
import { ApiTokenResolver } from './api/api-token.resolver.js';
import { ApiTokenEntity } from './storage/api-token.entity.js';
import { MemoryApiTokenRepository } from './storage/api-token.memory-repository.js';
import { SqlApiTokenRepository } from './storage/api-token.sql-repository.js';
import { ApiTokens1797811400000 } from './storage/migrations/1797811400000-api-tokens.js';

@Module({
  imports: [
    DatabaseModule.forFeature({ entities: [ApiTokenEntity], migrations: [ApiTokens1797811400000] }),
    UsersModule,
    AuthModule,
  ],
  providers: [
    provideRepository(API_TOKEN_REPOSITORY, { memory: MemoryApiTokenRepository, sql: SqlApiTokenRepository }),
    ApiTokenAuthenticator,
    ApiTokenService,
    ApiTokenResolver,
  ],
  exports: [ApiTokenService, ApiTokenAuthenticator, API_TOKEN_REPOSITORY],
})
export class ApiTokensModule {}
