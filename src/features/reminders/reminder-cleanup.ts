import { Injectable } from '@nestjs/common';
import { Inject } from '../../layer/index.js';
import { OnHousekeeping } from '../../platform/background/housekeeping.js';
import type { UserId } from '../../platform/identity/actor.js';
import { inTurn, type Stored } from '../../platform/results/results.js';
import type { Instant } from '../../platform/time/clock.js';
import { Journal } from '../todos/index.js';
import { OnUserDeleted } from '../users/index.js';
import { CHANNEL_REPOSITORY, type ChannelRepository } from './channels/channel.repository.js';
import {
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
} from './notifications/notification.repository.js';
import { TIMETABLE_REPOSITORY, type TimetableRepository } from './timetable/timetable.repository.js';

/** Removes notifications when history of their age expires, and a deleted user's reminder records. */
@Injectable()
export class ReminderCleanup {
  constructor(
    @Inject(TIMETABLE_REPOSITORY) private readonly timetable: TimetableRepository,
    @Inject(NOTIFICATION_REPOSITORY) private readonly notifications: NotificationRepository,
    @Inject(CHANNEL_REPOSITORY) private readonly channels: ChannelRepository,
    private readonly journal: Journal,
  ) {}

  @OnHousekeeping({ name: 'expired notifications', batchSize: 500 })
  removeExpired(limit: number, now: Instant): Stored<number> {
    return this.notifications.removeExpired(this.journal.expiryAt(now), limit);
  }

  @OnUserDeleted()
  removeAllOf(user: UserId): Stored<unknown> {
    return inTurn([this.timetable, this.notifications, this.channels], (records) =>
      records.removeAllOf(user),
    );
  }
}
