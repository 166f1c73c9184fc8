import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Background, BackgroundWork } from '../../../platform/background/background.js';
import { type Logger, LOGGER } from '../../../platform/observability/logger.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/time/clock.js';
import { CHANNEL_REPOSITORY, type ChannelRepository, pushKeysIn } from '../channels/channel.repository.js';
import type { Notification } from '../notifications/notification.js';
import {
  NOTIFICATION_REPOSITORY,
  type NotificationRepository,
} from '../notifications/notification.repository.js';
import { type Delivery, LEASE_MS, LIFETIME_MS, pauseAfter } from './delivery.js';
import { DELIVERY_REPOSITORY, type DeliveryRepository } from './delivery.repository.js';
import { Transmitter } from './transmitter.js';

const AT_ONCE_PER_HOST = 50;
const BATCH = 100;
const AFTER_FAILURE_MS = 3000;

const WORK = 'deliver notifications';

/**
 * Sends what is queued, at least once. A channel gets one message at a time, and a host a share of its own, so one
 * that hangs holds up no other.
 */
@Injectable()
export class Courier implements OnModuleDestroy {
  private readonly underWay = new Map<string, { readonly host: string; readonly done: Promise<void> }>();
  private readonly stopping = new AbortController();

  constructor(
    @Inject(DELIVERY_REPOSITORY) private readonly deliveries: DeliveryRepository,
    @Inject(CHANNEL_REPOSITORY) private readonly channels: ChannelRepository,
    @Inject(NOTIFICATION_REPOSITORY) private readonly notifications: NotificationRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly transmitter: Transmitter,
    private readonly background: Background,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Call it in the unit of work that stores them. Nothing is sent before that commits. */
  queue(notifications: readonly Notification[]): Stored<unknown> {
    if (notifications.length === 0) return okAsync();
    const nextAt = this.clock.now();
    return this.channels
      .ofUsers([...new Set(notifications.map(({ ownerId }) => ownerId))])
      .andThen((channels) => {
        const queued = channels.flatMap((channel) => {
          const [{ ownerId, id: channelId }, host] = [
            channel,
            this.transmitter.hostOf(channel) ?? channel.kind,
          ];
          return notifications
            .filter((notification) => notification.ownerId === ownerId)
            .map(({ id }): Delivery => ({
              ownerId,
              notificationId: id,
              channelId,
              host,
              attempts: 0,
              nextAt,
            }));
        });
        return queued.length > 0
          ? this.deliveries.insert(queued).andThen(() => this.background.dueAt(WORK, nextAt))
          : ok();
      });
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(Array.from(this.underWay.values(), ({ done }) => done));
  }

  @BackgroundWork(WORK)
  beginDue(): Stored<Instant | undefined> {
    const hosts = [...new Set(Array.from(this.underWay.values(), ({ host }) => host))].filter((host) =>
      this.isFull(host),
    );
    return this.deliveries
      .earliest({ channelIds: [...this.underWay.keys()], hosts }, BATCH)
      .map((earliest) => {
        for (const delivery of earliest) {
          const { channelId, host, nextAt } = delivery;
          if (nextAt > this.clock.now() || this.stopping.signal.aborted) return nextAt;
          if (!this.underWay.has(channelId) && !this.isFull(host))
            this.underWay.set(channelId, { host, done: this.carry(delivery) });
        }
        return earliest[BATCH - 1]?.nextAt;
      });
  }

  private isFull(host: string): boolean {
    return [...this.underWay.values()].filter((busy) => busy.host === host).length >= AT_ONCE_PER_HOST;
  }

  private async carry(delivery: Delivery): Promise<void> {
    try {
      const carried = await this.attempt(delivery);
      if (carried.isErr()) throw carried.error.cause;
    } catch (error) {
      this.logger.warn({ error }, 'Could not deliver a notification');
      await setTimeout(AFTER_FAILURE_MS, undefined, { signal: this.stopping.signal }).catch(() => undefined);
    }
    this.underWay.delete(delivery.channelId);
    this.background.wake(WORK);
  }

  private attempt(queued: Delivery): Stored<unknown> {
    const delivery = { ...queued, attempts: queued.attempts + 1, nextAt: this.clock.now() + LEASE_MS };
    const { ownerId, channelId, notificationId, host, attempts } = delivery;
    return steps(this, async function* () {
      // Another instance may have been quicker.
      if (!(yield* this.deliveries.update(delivery, queued.attempts))) return ok();
      const channel = (yield* this.channels.ofUsers([ownerId])).find(({ id }) => id === channelId);
      const [notification] = yield* this.notifications.findMany(ownerId, [notificationId]);
      if (!channel || !notification || this.clock.now() > notification.createdAt + LIFETIME_MS)
        return await this.deliveries.remove(delivery);
      const outcome = await this.transmitter.send(
        channel,
        notification,
        yield* pushKeysIn(this.channels),
        this.stopping.signal,
      );
      if (outcome.kind === 'sent') return await this.deliveries.remove(delivery);
      // Its lease runs out, and whichever server is up then tries again.
      if (this.stopping.signal.aborted) return ok();
      const now = this.clock.now();
      yield* outcome.kind === 'failed'
        ? this.deliveries.update({ ...delivery, nextAt: now + pauseAfter(attempts) }, attempts)
        : this.deliveries.remove(delivery);
      if (outcome.kind === 'gone') yield* this.channels.remove(ownerId, channelId);
      const what = channel.kind === 'NTFY' ? 'ntfy' : `the push service ${host}`;
      return await this.channels.setFailure(
        ownerId,
        `Could not send to ${what} at ${new Date(now).toISOString()}: ${outcome.reason}.`,
      );
    });
  }
}
