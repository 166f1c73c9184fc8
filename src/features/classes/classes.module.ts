import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AuthModule } from '../auth/index.js';
import { ChallengesModule } from '../challenges/index.js';
import { UsersModule } from '../users/index.js';
import { ClassFieldsResolver } from './api/class-fields.resolver.js';
import { ClassResolver } from './api/class.resolver.js';
import { CLASS_REPOSITORY } from './class.repository.js';
import { ClassService } from './class.service.js';
import { JOIN_CODES, randomJoinCodes } from './join-code.js';
import { RosterService } from './roster.service.js';
import { ClassEntity, EnrolmentEntity } from './storage/class.entity.js';
import { MemoryClassRepository } from './storage/class.memory-repository.js';
import { SqlClassRepository } from './storage/class.sql-repository.js';
import { Classes1798070403000 } from './storage/migrations/1798070403000-classes.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [ClassEntity, EnrolmentEntity],
      migrations: [Classes1798070403000],
    }),
    UsersModule,
    AuthModule,
    ChallengesModule,
  ],
  providers: [
    provideRepository(CLASS_REPOSITORY, { memory: MemoryClassRepository, sql: SqlClassRepository }),
    { provide: JOIN_CODES, useValue: randomJoinCodes },
    ClassService,
    RosterService,
    ClassResolver,
    ClassFieldsResolver,
  ],
  exports: [ClassService, RosterService, CLASS_REPOSITORY],
})
export class ClassesModule {}
