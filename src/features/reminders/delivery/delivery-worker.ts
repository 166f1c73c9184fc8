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
import { type Delivery, LEASE_MS, LIFETIME_MS, retryDelay } from './delivery.js';
import { DELIVERY_REPOSITORY, type DeliveryRepository } from './delivery.repository.js';
import { PushSender } from './push-sender.js';

const MAX_IN_FLIGHT_PER_HOST = 50;
const BATCH = 100;
const AFTER_FAILURE_MS = 3000;

const JOB_NAME = 'deliver notifications';

/**
 * Sends each queued notification at least once. A channel gets one message at a time, and each host has
 * its own limit on concurrent requests, so a host that hangs holds up no other.
 */
@Injectable()
export class DeliveryWorker implements OnModuleDestroy {
  private readonly inFlight = new Map<string, { readonly host: string; readonly done: Promise<void> }>();
  /** Holds, for each channel whose receiver has asked for a pause, when that ends. */
  private readonly pauses = new Map<string, Instant>();
  private readonly stopping = new AbortController();

  constructor(
    @Inject(DELIVERY_REPOSITORY) private readonly deliveries: DeliveryRepository,
    @Inject(CHANNEL_REPOSITORY) private readonly channels: ChannelRepository,
    @Inject(NOTIFICATION_REPOSITORY) private readonly notifications: NotificationRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(LOGGER) private readonly logger: Logger,
    private readonly pushSender: PushSender,
    private readonly background: Background,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  /** Queues deliveries in the unit of work that stores the notifications. Sending waits for its commit. */
  queue(notifications: readonly Notification[]): Stored<unknown> {
    if (notifications.length === 0) return okAsync();
    const nextAt = this.clock.now();
    return this.channels
      .ofUsers([...new Set(notifications.map(({ ownerId }) => ownerId))])
      .andThen((channels) => {
        const queued = channels.flatMap((channel) => {
          const { ownerId, id: channelId } = channel;
          const host = this.pushSender.hostOf(channel) ?? channel.kind;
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
          ? this.deliveries.insert(queued).andThen(() => this.background.dueAt(JOB_NAME, nextAt))
          : ok();
      });
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await Promise.all(Array.from(this.inFlight.values(), ({ done }) => done));
  }

  @BackgroundWork(JOB_NAME)
  startDueDeliveries(): Stored<Instant | undefined> {
    const hosts = [...new Set(Array.from(this.inFlight.values(), ({ host }) => host))].filter((host) =>
      this.isFull(host),
    );
    return this.deliveries
      .earliest({ channelIds: [...this.inFlight.keys()], hosts }, BATCH)
      .map((earliest) => {
        for (const delivery of earliest) {
          const { channelId, host, nextAt } = delivery;
          if (nextAt > this.clock.now() || this.stopping.signal.aborted) return nextAt;
          if (!this.inFlight.has(channelId) && !this.isFull(host))
            this.inFlight.set(channelId, { host, done: this.deliver(delivery) });
        }
        return earliest[BATCH - 1]?.nextAt;
      });
  }

  private isFull(host: string): boolean {
    return [...this.inFlight.values()].filter((busy) => busy.host === host).length >= MAX_IN_FLIGHT_PER_HOST;
  }

  /** Pauses one channel and not its host, or a user who floods their own device would hold up everyone's. */
  private pause(channelId: string, until: Instant): void {
    for (const [id, end] of this.pauses) if (end <= this.clock.now()) this.pauses.delete(id);
    this.pauses.set(channelId, until);
  }

  private async deliver(delivery: Delivery): Promise<void> {
    try {
      const attempted = await this.attempt(delivery);
      if (attempted.isErr()) throw attempted.error.cause;
    } catch (error) {
      this.logger.warn({ error }, 'Could not deliver a notification');
      await setTimeout(AFTER_FAILURE_MS, undefined, { signal: this.stopping.signal }).catch(() => undefined);
    }
    this.inFlight.delete(delivery.channelId);
    this.background.wake(JOB_NAME);
  }

  private attempt(queued: Delivery): Stored<unknown> {
    const pausedUntil = this.pauses.get(queued.channelId) ?? 0;
    if (pausedUntil > this.clock.now())
      return this.deliveries.update({ ...queued, nextAt: pausedUntil }, queued.attempts);
    const delivery = { ...queued, attempts: queued.attempts + 1, nextAt: this.clock.now() + LEASE_MS };
    const { ownerId, channelId, notificationId, host, attempts } = delivery;
    return steps(this, async function* () {
      // Another instance may have been quicker.
      if (!(yield* this.deliveries.update(delivery, queued.attempts))) return ok();
      const channel = (yield* this.channels.ofUsers([ownerId])).find(({ id }) => id === channelId);
      const [notification] = yield* this.notifications.findMany(ownerId, [notificationId]);
      if (!channel || !notification || this.clock.now() > notification.createdAt + LIFETIME_MS)
        return await this.deliveries.remove(delivery);
      const outcome = await this.pushSender.send(
        channel,
        notification,
        yield* pushKeysIn(this.channels),
        this.stopping.signal,
      );
      if (outcome.kind === 'sent') return await this.deliveries.remove(delivery);
      // On shutdown the lease is left to run out, and whichever server is up then tries again.
      if (this.stopping.signal.aborted) return ok();
      const now = this.clock.now();
      const { retryAfterMs = 0 } = outcome;
      if (retryAfterMs > 0) this.pause(channelId, now + retryAfterMs);
      yield* outcome.kind === 'failed'
        ? this.deliveries.update(
            { ...delivery, nextAt: now + Math.max(retryDelay(attempts), retryAfterMs) },
            attempts,
          )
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
