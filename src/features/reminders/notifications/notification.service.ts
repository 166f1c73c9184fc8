import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { CLOCK, type Clock } from '../../../platform/time/clock.js';
import type { RateLimited, StoreUnavailable } from '../../../platform/results/errors.js';
import { parseId } from '../../../platform/random/ids.js';
import { pagerById, type PageRequest, type PageResult } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import { EVENT_BUS, GAP, type EventBus } from '../../../platform/events/event-bus.js';
import { Feed } from '../../../platform/events/feed.js';
import { CHANNEL_REPOSITORY, type ChannelRepository } from '../channels/channel.repository.js';
import { testNotice, type Notification, type NotificationId } from './notification.js';
import { NOTIFICATION_REPOSITORY, type NotificationRepository } from './notification.repository.js';
import { notificationsTopic, Notifier, TOO_MANY_NOTICES } from './notifier.js';

const pager = pagerById<'notification', Notification>('notifications');

@Injectable()
export class NotificationService {
  constructor(
    @Inject(NOTIFICATION_REPOSITORY) private readonly notifications: NotificationRepository,
    @Inject(CHANNEL_REPOSITORY) private readonly channels: ChannelRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly notifier: Notifier,
  ) {}

  /** Returns a page of the actor's notifications, newest first. */
  page(actor: Actor, request: PageRequest & { readonly unread?: boolean | null }): PageResult<Notification> {
    const unread = request.unread ?? undefined;
    return pager.page(
      request,
      (slice) => this.notifications.list(actor.id, unread, slice),
      () => this.notifications.count(actor.id, unread),
    );
  }

  /** Marks these as read, or all without `ids`, and returns how many were unread. It skips unknown ids. */
  markRead(actor: Actor, ids?: readonly string[] | null): Stored<number> {
    const known = ids?.flatMap((id) => parseId('notification', id).unwrapOr([]));
    return this.notifications.markRead(actor.id, known, this.clock.now());
  }

  /** Sends a test notification. It clears the last failure first, so any that shows afterwards is new. */
  sendTest(actor: Actor): ResultAsync<Notification, RateLimited | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      this.channels
        .setFailure(actor.id, null)
        .andThen(() => this.notifier.notifyFrom(actor.id, testNotice(actor.id)))
        .andThen((notification) => (notification ? ok(notification) : err(TOO_MANY_NOTICES))),
    );
  }

  /** Streams new notifications. It ends if events were lost, as it cannot ask for a refetch. */
  watch(actor: Actor): Feed<Notification> {
    let earlier = Promise.resolve();
    const feed: Feed<Notification> = new Feed((push) => {
      const load = async (ids: readonly NotificationId[]): Promise<void> => {
        const found = await this.notifications.findMany(actor.id, ids);
        if (found.isErr()) feed.breakOff();
        else sliceById(found.value, 'ASC', { limit: ids.length }).forEach(push);
      };
      return this.events.listen(notificationsTopic(actor.id), (ids) => {
        if (ids === GAP) feed.breakOff();
        else earlier = earlier.then(() => load(ids)).catch(() => feed.breakOff());
      });
    });
    return feed;
  }
}
