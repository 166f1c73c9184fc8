export { CHANNEL_REPOSITORY, type ChannelRepository } from './channels/channel.repository.js';
export { ChannelService } from './channels/channel.service.js';
export type { Channel } from './channels/channel.js';
export { DELIVERY_REPOSITORY, type DeliveryRepository } from './delivery/delivery.repository.js';
export {
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
} from './notifications/notification.repository.js';
export { NotificationService } from './notifications/notification.service.js';
export type { Notification } from './notifications/notification.js';
export { ReminderService } from './reminder.service.js';
export {
  ALL_DAY_MINUTES,
  isLeadTime,
  MAX_REMINDERS,
  MINUTE_MS,
  remindedFrom,
  remindersOf,
  timeOfReminder,
  withReminders,
} from './reminder.js';
export { RemindersModule } from './reminders.module.js';
export { TIMETABLE_REPOSITORY, type TimetableRepository } from './timetable/timetable.repository.js';
