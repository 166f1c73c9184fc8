import { AUTHENTICATOR } from '../../platform/core/authenticator.js';
import { repository } from '../../platform/database/store.js';
import { Layer } from '../../layer/index.js';
import { AuthResolver } from './api/auth.resolver.js';
import { AuthService } from './auth.service.js';
import { MemorySessionRepository } from './storage/session.memory-repository.js';
import { SESSION_REPOSITORY } from './session.repository.js';
import { SessionService } from './session.service.js';
import { SqlSessionRepository } from './storage/session.sql-repository.js';
import { MemoryThrottleRepository } from './storage/throttle.memory-repository.js';
import { THROTTLE_REPOSITORY } from './throttle/throttle.repository.js';
import { ThrottleService } from './throttle/throttle.service.js';
import { SqlThrottleRepository } from './storage/throttle.sql-repository.js';

export const AuthModule = Layer.module('AuthModule', {
  providers: [
    repository(SESSION_REPOSITORY, { memory: MemorySessionRepository, sql: SqlSessionRepository }),
    repository(THROTTLE_REPOSITORY, { memory: MemoryThrottleRepository, sql: SqlThrottleRepository }),
    ThrottleService,
    SessionService,
    Layer.fromFactory(AUTHENTICATOR, [SessionService], (sessions) => sessions),
    AuthService,
    AuthResolver,
  ],
  exports: [AuthService, SessionService, ThrottleService, AUTHENTICATOR],
});
