export { CHANNEL_SETTINGS, type ChannelSettings } from './channels/channel-settings.js';
export type { Channel, PushKeys, PushSubscription } from './channels/channel.js';
export { CHANNEL_REPOSITORY, type ChannelRepository } from './channels/channel.repository.js';
export { ChannelService, type NotificationChannels } from './channels/channel.service.js';
export type { Delivery } from './delivery/delivery.js';
export { DELIVERY_REPOSITORY, type DeliveryRepository } from './delivery/delivery.repository.js';
export { Transmitter } from './delivery/transmitter.js';
export type { Notice, Notification, NotificationId, NotificationKind } from './notifications/notification.js';
export {
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
} from './notifications/notification.repository.js';
export { NotificationService } from './notifications/notification.service.js';
export { Notifier } from './notifications/notifier.js';
export {
  ALL_DAY_MINUTES,
  isLeadTime,
  MAX_REMINDERS,
  MINUTE_MS,
  remindedFrom,
  remindersOf,
  withReminders,
} from './reminder.js';
export { ReminderService } from './reminder.service.js';
export { RemindersModule } from './reminders.module.js';
export { MemoryChannelRepository } from './storage/channel.memory-repository.js';
export { MemoryDeliveryRepository } from './storage/delivery.memory-repository.js';
export { MemoryNotificationRepository } from './storage/notification.memory-repository.js';
export { MemoryTimetableRepository } from './storage/timetable.memory-repository.js';
export { ReminderSender } from './timetable/reminder-sender.js';
export {
  TIMETABLE_REPOSITORY,
  type PlannedReminder,
  type TimetableRepository,
} from './timetable/timetable.repository.js';
