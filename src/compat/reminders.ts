// Released names of reminders and notifications.

export {
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  CHANNEL_SETTINGS,
  /** @deprecated Read your settings with `provideSettings` from `strata-server/kit`. */
  type ChannelSettings,
} from '../features/reminders/channels/channel-settings.js';
export {
  /** @deprecated Use `ChannelService`. */
  type PushKeys,
  /** @deprecated Use `ChannelService`. */
  type PushSubscription,
} from '../features/reminders/channels/channel.js';
export {
  /** @deprecated Use `ChannelService`. */
  type NotificationChannels,
} from '../features/reminders/channels/channel.service.js';
export {
  /** @deprecated Take the type from `DeliveryRepository`. */
  type Delivery,
} from '../features/reminders/delivery/delivery.js';
export {
  /** @deprecated Use `ChannelService`. */
  PushSender as Transmitter,
} from '../features/reminders/delivery/push-sender.js';
export {
  /** @deprecated Use `NotificationService`. */
  type Notice,
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type NotificationId,
  /** @deprecated Use `Notification['kind']`. */
  type NotificationKind,
} from '../features/reminders/notifications/notification.js';
export {
  /** @deprecated Use `NotificationService`. */
  Notifier,
} from '../features/reminders/notifications/notifier.js';
export {
  /** @deprecated Use `ReminderService`. */
  ALL_DAY_MINUTES,
  /** @deprecated Use `ReminderService`. */
  isLeadTime,
  /** @deprecated Use `ReminderService`. */
  MAX_REMINDERS,
  /** @deprecated Use `ReminderService`. */
  MINUTE_MS,
  /** @deprecated Use `ReminderService`. */
  remindedFrom,
  /** @deprecated Use `ReminderService`. */
  remindersOf,
  /** @deprecated Use `ReminderService`. */
  withReminders,
} from '../features/reminders/reminder.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryChannelRepository,
} from '../features/reminders/storage/channel.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryDeliveryRepository,
} from '../features/reminders/storage/delivery.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryNotificationRepository,
} from '../features/reminders/storage/notification.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryTimetableRepository,
} from '../features/reminders/storage/timetable.memory-repository.js';
export {
  /** @deprecated Use `ReminderService`. */
  ReminderSender,
} from '../features/reminders/timetable/reminder-sender.js';
export {
  /** @deprecated Take the type from `TimetableRepository`. */
  type PlannedReminder,
} from '../features/reminders/timetable/timetable.repository.js';
