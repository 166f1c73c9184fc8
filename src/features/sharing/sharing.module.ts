import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { TodosModule } from '../todos/todos.module.js';
import { UsersModule } from '../users/index.js';
import { AssignmentResolver } from './api/assignment.resolver.js';
import { SharingResolver } from './api/sharing.resolver.js';
import { AssignmentService } from './assignment.service.js';
import { ListHandover } from './list-handover.js';
import { ListMembers } from './list-members.js';
import { MEMBERSHIP_REPOSITORY } from './membership.repository.js';
import { SharingCatchUp } from './sharing-catch-up.js';
import { SharingService } from './sharing.service.js';
import { MembershipEntity } from './storage/membership.entity.js';
import { MemoryMembershipRepository } from './storage/membership.memory-repository.js';
import { SqlMembershipRepository } from './storage/membership.sql-repository.js';
import { ListMembers1797811600000 } from './storage/migrations/1797811600000-list-members.js';

@Module({
  imports: [
    DatabaseModule.forFeature({ entities: [MembershipEntity], migrations: [ListMembers1797811600000] }),
    UsersModule,
    TodosModule,
  ],
  providers: [
    provideRepository(MEMBERSHIP_REPOSITORY, {
      memory: MemoryMembershipRepository,
      sql: SqlMembershipRepository,
    }),
    ListMembers,
    ListHandover,
    SharingCatchUp,
    SharingService,
    AssignmentService,
    SharingResolver,
    AssignmentResolver,
  ],
  exports: [SharingService, AssignmentService, MEMBERSHIP_REPOSITORY],
})
export class SharingModule {}
