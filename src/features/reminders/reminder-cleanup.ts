import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import { Housekeeping } from '../../platform/core/housekeeping.js';
import { inTurn } from '../../platform/core/results.js';
import { Journal } from '../todos/history/journal.js';
import { Departures } from '../users/departures.js';
import { CHANNEL_REPOSITORY, type ChannelRepository } from './channels/channel.repository.js';
import {
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
} from './notifications/notification.repository.js';
import { TIMETABLE_REPOSITORY, type TimetableRepository } from './timetable/timetable.repository.js';

/** Removes notifications when they are as old as history gets, and all of this feature's records with their user. */
@Injectable()
export class ReminderCleanup {
  constructor(
    @Inject(TIMETABLE_REPOSITORY) timetable: TimetableRepository,
    @Inject(NOTIFICATION_REPOSITORY) notifications: NotificationRepository,
    @Inject(CHANNEL_REPOSITORY) channels: ChannelRepository,
    journal: Journal,
    housekeeping: Housekeeping,
    departures: Departures,
  ) {
    housekeeping.registerInBatches('expired notifications', 500, (limit) =>
      notifications.removeExpired(journal.expiry, limit),
    );
    departures.register((user) =>
      inTurn([timetable, notifications, channels], (records) => records.removeAllOf(user)),
    );
  }
}
