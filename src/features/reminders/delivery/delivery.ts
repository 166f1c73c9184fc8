import type { UserId } from '../../../platform/identity/actor.js';
import { DAY_MS, type Instant } from '../../../platform/time/clock.js';
import type { Channel } from '../channels/channel.js';
import type { NotificationId } from '../notifications/notification.js';

/** Tracks one notification on its way to one channel. */
export interface Delivery {
  readonly ownerId: UserId;
  readonly notificationId: NotificationId;
  readonly channelId: string;
  readonly host: string;
  /** Counts the attempts that have begun, whether or not they ended. */
  readonly attempts: number;
  readonly nextAt: Instant;
}

/** Says how an attempt ended. A reason never contains the channel's address, which is secret. */
export type DeliveryOutcome =
  { readonly kind: 'sent' } | { readonly kind: 'failed' | 'refused' | 'gone'; readonly reason: string };

export const TIMEOUT_MS = 10_000;
/** An attempt that has not reported after this long has died with its server, and another may begin. */
export const LEASE_MS = 25_000;
/** A notification older than this is no longer worth delivering. */
export const LIFETIME_MS = DAY_MS;

/** Returns the pause before a retry: 5, 15 and 45 seconds and so on, up to an hour. */
export function retryDelay(attempts: number): number {
  return Math.min(5000 * 3 ** (attempts - 1), 3_600_000);
}

export function outcomeOf(status: number, { kind }: Channel): DeliveryOutcome {
  const reason = `it answered ${status}`;
  if (status >= 200 && status < 300) return { kind: 'sent' };
  if (kind === 'PUSH' && (status === 404 || status === 410))
    return { kind: 'gone', reason: `${reason}, so that device was removed` };
  return { kind: status >= 500 || status === 408 || status === 429 ? 'failed' : 'refused', reason };
}
