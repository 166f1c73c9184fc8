import { Module } from '@nestjs/common';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { ApiTokensModule } from '../api-tokens/index.js';
import { AuthModule } from '../auth/index.js';
import { TodosModule } from '../todos/todos.module.js';
import { UsersModule } from '../users/index.js';
import { CalendarChangeLog } from './calendars/calendar-changes.js';
import { CalendarPlaces } from './calendars/calendar-places.js';
import { CALENDAR_REPOSITORY } from './calendars/calendar.repository.js';
import { CalendarService } from './calendars/calendar.service.js';
import { BasicAuthentication } from './http/basic-authentication.js';
import { DavRoutes, METHOD_HANDLERS } from './http/dav-routes.js';
import { Listings } from './http/listings.js';
import { SyncCollection } from './http/methods/sync-collection.js';
import { Multistatus } from './http/multistatus.js';
import { AppRules } from './objects/app-rules.js';
import { MemberReader } from './objects/member-reader.js';
import { ObjectExport } from './objects/object-export.js';
import { ObjectHistory } from './objects/object-history.js';
import { ObjectRecords } from './objects/object-records.js';
import { ObjectUpkeep } from './objects/object-upkeep.js';
import { OBJECT_REPOSITORY } from './objects/object.repository.js';
import { ObjectService } from './objects/object.service.js';
import { RepeatWriter } from './objects/repeat-writer.js';
import { SideEffects } from './objects/side-effects.js';
import { Successors } from './objects/successors.js';
import { UidFinder } from './objects/uid-finder.js';
import { VtodoWriter } from './objects/vtodo-writer.js';
import { CalendarEntity, NameEntity, ObjectEntity } from './storage/caldav.entity.js';
import { MemoryCalendarRepository } from './storage/calendar.memory-repository.js';
import { SqlCalendarRepository } from './storage/calendar.sql-repository.js';
import { Caldav1798070401000 } from './storage/migrations/1798070401000-caldav.js';
import { ObjectOwners1798156801000 } from './storage/migrations/1798156801000-object-owners.js';
import { SideEffects1798243207000 } from './storage/migrations/1798243207000-side-effects.js';
import { CalendarQuota1798350000000 } from './storage/migrations/1798350000000-calendar-quota.js';
import { MemoryObjectRepository } from './storage/object.memory-repository.js';
import { SqlObjectRepository } from './storage/object.sql-repository.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [CalendarEntity, ObjectEntity, NameEntity],
      migrations: [
        Caldav1798070401000,
        ObjectOwners1798156801000,
        SideEffects1798243207000,
        CalendarQuota1798350000000,
      ],
    }),
    UsersModule,
    AuthModule,
    ApiTokensModule,
    TodosModule,
  ],
  providers: [
    provideRepository(CALENDAR_REPOSITORY, { memory: MemoryCalendarRepository, sql: SqlCalendarRepository }),
    provideRepository(OBJECT_REPOSITORY, { memory: MemoryObjectRepository, sql: SqlObjectRepository }),
    CalendarPlaces,
    CalendarService,
    CalendarChangeLog,
    MemberReader,
    UidFinder,
    VtodoWriter,
    RepeatWriter,
    Successors,
    AppRules,
    ObjectRecords,
    ObjectHistory,
    ObjectExport,
    SideEffects,
    ObjectService,
    ObjectUpkeep,
    BasicAuthentication,
    Multistatus,
    Listings,
    SyncCollection,
    ...METHOD_HANDLERS,
    DavRoutes,
  ],
})
export class CaldavModule {}
