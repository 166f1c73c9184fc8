import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../platform/core/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { UserEntity } from './storage/user.entity.js';
import { Accounts1797724800000 } from './storage/migrations/1797724800000-accounts.js';
import { UserZones1797811200000 } from './storage/migrations/1797811200000-user-zones.js';
import { provideRepository } from '../../platform/database/store.js';
import { Departures } from './departures.js';
import { argon2Hasher, PASSWORD_HASHER } from './password-hasher.js';
import { RegistrationService } from './registration.service.js';
import { MemoryUserRepository } from './storage/user.memory-repository.js';
import { USER_REPOSITORY } from './user.repository.js';
import { UserResolver } from './api/user.resolver.js';
import { UserService } from './user.service.js';
import { SqlUserRepository } from './storage/user.sql-repository.js';
import { Quota } from './quota/quota.js';
import { UsageDepartures } from './quota/usage-departures.js';
import { USAGE_REPOSITORY } from './quota/usage.repository.js';
import { Usage1797811100000 } from './storage/migrations/1797811100000-usage.js';
import { UsageEntity } from './storage/usage.entity.js';
import { MemoryUsageRepository } from './storage/usage.memory-repository.js';
import { SqlUsageRepository } from './storage/usage.sql-repository.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [UserEntity, UsageEntity],
      migrations: [Accounts1797724800000, Usage1797811100000, UserZones1797811200000],
    }),
  ],
  providers: [
    provideRepository(USER_REPOSITORY, { memory: MemoryUserRepository, sql: SqlUserRepository }),
    { provide: PASSWORD_HASHER, useValue: argon2Hasher() },
    provideRepository(USAGE_REPOSITORY, { memory: MemoryUsageRepository, sql: SqlUsageRepository }),
    Departures,
    Quota,
    UsageDepartures,
    RegistrationService,
    UserService,
    UserResolver,
  ],
  exports: [UserService, RegistrationService, Departures, Quota, USER_REPOSITORY, PASSWORD_HASHER],
})
@AlsoALayer
export class UsersModule {}
