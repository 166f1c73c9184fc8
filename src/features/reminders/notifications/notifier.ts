import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { CLOCK, type Clock } from '../../../platform/time/clock.js';
import { rateLimited } from '../../../platform/results/errors.js';
import { IDS, type Ids } from '../../../platform/random/ids.js';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import { inTurn, type Stored } from '../../../platform/results/results.js';
import { EVENT_BUS, type EventBus, type Topic } from '../../../platform/events/event-bus.js';
import { DeliveryWorker } from '../delivery/delivery-worker.js';
import type { Notice, Notification, NotificationId } from './notification.js';
import { NOTIFICATION_REPOSITORY, type NotificationRepository } from './notification.repository.js';

const HOUR_MS = 3_600_000;
/** One user can cause another this many notifications an hour. Tests count as sent to oneself. */
const MAX_PER_HOUR = 200;
/** Ids are announced in chunks of this size, because an event has to be small. */
const IDS_PER_EVENT = 100;

export const TOO_MANY_NOTICES = rateLimited('notificationsPerHour', 'notifications', HOUR_MS);

export function notificationsTopic(user: UserId): Topic<NotificationId[]> {
  return `notifications:${user}`;
}

/** Stores notifications, announces them and queues their deliveries, all in the caller's unit of work. */
@Injectable()
export class Notifier {
  constructor(
    @Inject(NOTIFICATION_REPOSITORY) private readonly notifications: NotificationRepository,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly deliveryWorker: DeliveryWorker,
  ) {}

  /** Stores and sends notices, and returns the notifications that were not duplicates. */
  notify(notices: readonly Notice[]): Stored<Notification[]> {
    const stale = new Set<NotificationId>();
    const made = notices.map(({ isStale, ...notice }): Notification => {
      const id = this.ids.next<'notification'>();
      if (isStale) stale.add(id);
      return { ...notice, id, readAt: null, createdAt: this.clock.now() };
    });
    return this.notifications
      .insert(made)
      .andThrough((stored) => this.deliveryWorker.queue(stored.filter(({ id }) => !stale.has(id))))
      .andThrough((stored) => this.announce(stored));
  }

  /** Sends a notice that a user caused. Over their hourly limit, it stores nothing and returns undefined. */
  notifyFrom(sender: UserId, notice: Notice): Stored<Notification | undefined> {
    return this.notifications
      .countFrom(notice.ownerId, sender, this.clock.now() - HOUR_MS)
      .andThen((count) => (count < MAX_PER_HOUR ? this.notify([notice]) : ok([])))
      .map(([notification]) => notification);
  }

  private announce(stored: readonly Notification[]): Stored<unknown> {
    return inTurn(new Set(stored.map(({ ownerId }) => ownerId)), (owner) => {
      const ids = stored.filter(({ ownerId }) => ownerId === owner).map(({ id }) => id);
      return inTurn(chunksOf(ids, IDS_PER_EVENT), (some) =>
        this.events.publish(notificationsTopic(owner), some),
      );
    });
  }
}
