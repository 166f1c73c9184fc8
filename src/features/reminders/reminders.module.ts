import { Module } from '@nestjs/common';
import { provideSettings } from '../../platform/config/feature-settings.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { TodosModule } from '../todos/todos.module.js';
import { UsersModule } from '../users/index.js';
import { ChannelResolver } from './api/channel.resolver.js';
import { NotificationResolver } from './api/notification.resolver.js';
import { ReminderResolver } from './api/reminder.resolver.js';
import { CHANNEL_SETTINGS, channelVariables } from './channels/channel-settings.js';
import { CHANNEL_REPOSITORY } from './channels/channel.repository.js';
import { ChannelService } from './channels/channel.service.js';
import { DeliveryWorker } from './delivery/delivery-worker.js';
import { DELIVERY_REPOSITORY } from './delivery/delivery.repository.js';
import { PushSender } from './delivery/push-sender.js';
import { SharingNotifications } from './notifications/sharing-notifications.js';
import { NOTIFICATION_REPOSITORY } from './notifications/notification.repository.js';
import { NotificationService } from './notifications/notification.service.js';
import { Notifier } from './notifications/notifier.js';
import { ReminderCleanup } from './reminder-cleanup.js';
import { ReminderService } from './reminder.service.js';
import { MemoryChannelRepository } from './storage/channel.memory-repository.js';
import { SqlChannelRepository } from './storage/channel.sql-repository.js';
import { MemoryDeliveryRepository } from './storage/delivery.memory-repository.js';
import { SqlDeliveryRepository } from './storage/delivery.sql-repository.js';
import { Reminders1797897601000 } from './storage/migrations/1797897601000-reminders.js';
import { MemoryNotificationRepository } from './storage/notification.memory-repository.js';
import { SqlNotificationRepository } from './storage/notification.sql-repository.js';
import {
  ChannelEntity,
  DeliveryEntity,
  FailureEntity,
  NotificationEntity,
  PlannedReminderEntity,
  PushKeysEntity,
} from './storage/reminders.entity.js';
import { MemoryTimetableRepository } from './storage/timetable.memory-repository.js';
import { SqlTimetableRepository } from './storage/timetable.sql-repository.js';
import { ReminderPlanner } from './timetable/reminder-planner.js';
import { ReminderSender } from './timetable/reminder-sender.js';
import { TIMETABLE_REPOSITORY } from './timetable/timetable.repository.js';
import { TimetableCatchUp } from './timetable/timetable-catch-up.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [
        PlannedReminderEntity,
        NotificationEntity,
        ChannelEntity,
        FailureEntity,
        PushKeysEntity,
        DeliveryEntity,
      ],
      migrations: [Reminders1797897601000],
    }),
    UsersModule,
    TodosModule,
  ],
  providers: [
    provideRepository(TIMETABLE_REPOSITORY, {
      memory: MemoryTimetableRepository,
      sql: SqlTimetableRepository,
    }),
    provideRepository(NOTIFICATION_REPOSITORY, {
      memory: MemoryNotificationRepository,
      sql: SqlNotificationRepository,
    }),
    provideRepository(CHANNEL_REPOSITORY, { memory: MemoryChannelRepository, sql: SqlChannelRepository }),
    provideRepository(DELIVERY_REPOSITORY, { memory: MemoryDeliveryRepository, sql: SqlDeliveryRepository }),
    ...provideSettings(CHANNEL_SETTINGS, channelVariables),
    ReminderService,
    ReminderPlanner,
    TimetableCatchUp,
    ReminderSender,
    ReminderCleanup,
    Notifier,
    SharingNotifications,
    NotificationService,
    ChannelService,
    DeliveryWorker,
    PushSender,
    ReminderResolver,
    NotificationResolver,
    ChannelResolver,
  ],
  exports: [ReminderService, NotificationService, ChannelService, Notifier],
})
export class RemindersModule {}
