import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AUTHENTICATOR } from '../../platform/identity/authenticator.js';
import { UsersModule } from '../users/index.js';
import { AuthResolver } from './api/auth.resolver.js';
import { AuthService } from './auth.service.js';
import { SESSION_REPOSITORY } from './session.repository.js';
import { SessionService } from './session.service.js';
import { SessionEntity } from './storage/session.entity.js';
import { MemorySessionRepository } from './storage/session.memory-repository.js';
import { SqlSessionRepository } from './storage/session.sql-repository.js';
import { ThrottleEntity } from './storage/throttle.entity.js';
import { MemoryThrottleRepository } from './storage/throttle.memory-repository.js';
import { SqlThrottleRepository } from './storage/throttle.sql-repository.js';
import { AuthCleanup } from './auth-cleanup.js';
import { THROTTLE_REPOSITORY } from './throttle/throttle.repository.js';
import { ThrottleService } from './throttle/throttle.service.js';

/** Provides sessions and throttling. Its tables are created by a migration of `UsersModule`. */
@Module({
  imports: [DatabaseModule.forFeature({ entities: [SessionEntity, ThrottleEntity] }), UsersModule],
  providers: [
    provideRepository(SESSION_REPOSITORY, { memory: MemorySessionRepository, sql: SqlSessionRepository }),
    provideRepository(THROTTLE_REPOSITORY, { memory: MemoryThrottleRepository, sql: SqlThrottleRepository }),
    ThrottleService,
    SessionService,
    { provide: AUTHENTICATOR, useExisting: SessionService },
    AuthCleanup,
    AuthService,
    AuthResolver,
  ],
  exports: [
    AuthService,
    SessionService,
    ThrottleService,
    AUTHENTICATOR,
    SESSION_REPOSITORY,
    THROTTLE_REPOSITORY,
  ],
})
@AlsoALayer
export class AuthModule {}
