import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { UserResolver } from './api/user.resolver.js';
import { CHECKPOINT_REPOSITORY } from './catch-up/checkpoint.repository.js';
import { FeatureReturns } from './catch-up/feature-returns.js';
import { MissedDeletions } from './catch-up/missed-deletions.js';
import { argon2Hasher, PASSWORD_HASHER } from './password-hasher.js';
import { Quota } from './quota/quota.js';
import { USAGE_REPOSITORY } from './quota/usage.repository.js';
import { RegistrationService } from './registration.service.js';
import { CheckpointEntity } from './storage/checkpoint.entity.js';
import { MemoryCheckpointRepository } from './storage/checkpoint.memory-repository.js';
import { SqlCheckpointRepository } from './storage/checkpoint.sql-repository.js';
import { Accounts1797724800000 } from './storage/migrations/1797724800000-accounts.js';
import { Usage1797811100000 } from './storage/migrations/1797811100000-usage.js';
import { UserZones1797811200000 } from './storage/migrations/1797811200000-user-zones.js';
import { Checkpoints1798330000000 } from './storage/migrations/1798330000000-checkpoints.js';
import { UsageEntity } from './storage/usage.entity.js';
import { MemoryUsageRepository } from './storage/usage.memory-repository.js';
import { SqlUsageRepository } from './storage/usage.sql-repository.js';
import { UserEntity } from './storage/user.entity.js';
import { MemoryUserRepository } from './storage/user.memory-repository.js';
import { SqlUserRepository } from './storage/user.sql-repository.js';
import { UserDeletions } from './user-hooks.js';
import { USER_REPOSITORY } from './user.repository.js';
import { UserService } from './user.service.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [UserEntity, UsageEntity, CheckpointEntity],
      migrations: [
        Accounts1797724800000,
        Usage1797811100000,
        UserZones1797811200000,
        Checkpoints1798330000000,
      ],
    }),
  ],
  providers: [
    provideRepository(USER_REPOSITORY, { memory: MemoryUserRepository, sql: SqlUserRepository }),
    { provide: PASSWORD_HASHER, useValue: argon2Hasher() },
    provideRepository(USAGE_REPOSITORY, { memory: MemoryUsageRepository, sql: SqlUsageRepository }),
    provideRepository(CHECKPOINT_REPOSITORY, {
      memory: MemoryCheckpointRepository,
      sql: SqlCheckpointRepository,
    }),
    UserDeletions,
    MissedDeletions,
    FeatureReturns,
    Quota,
    RegistrationService,
    UserService,
    UserResolver,
  ],
  exports: [UserService, RegistrationService, UserDeletions, Quota, USER_REPOSITORY, PASSWORD_HASHER],
})
@AlsoALayer
export class UsersModule {}
