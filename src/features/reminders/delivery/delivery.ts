import type { UserId } from '../../../platform/identity/actor.js';
import { DAY_MS, type Instant } from '../../../platform/time/clock.js';
import type { Channel } from '../channels/channel.js';
import type { NotificationId } from '../notifications/notification.js';

/** One notification on its way to one channel. */
export interface Delivery {
  readonly ownerId: UserId;
  readonly notificationId: NotificationId;
  readonly channelId: string;
  readonly host: string;
  /** Those that have begun. */
  readonly attempts: number;
  readonly nextAt: Instant;
}

/** What became of an attempt. A reason never holds the channel's address. */
export type Outcome =
  { readonly kind: 'sent' } | { readonly kind: 'failed' | 'refused' | 'gone'; readonly reason: string };

export const TIMEOUT_MS = 10_000;
/** An attempt that has not reported by then has died with its server, and another may begin. */
export const LEASE_MS = 25_000;
/** A message that is older is of no more use. */
export const LIFETIME_MS = DAY_MS;

/** After 5, 15 and 45 seconds and so on, and in the end every hour. */
export function pauseAfter(attempts: number): number {
  return Math.min(5000 * 3 ** (attempts - 1), 3_600_000);
}

export function outcomeOf(status: number, { kind }: Channel): Outcome {
  const reason = `it answered ${status}`;
  if (status >= 200 && status < 300) return { kind: 'sent' };
  if (kind === 'PUSH' && (status === 404 || status === 410))
    return { kind: 'gone', reason: `${reason}, so that device was removed` };
  return { kind: status >= 500 || status === 408 || status === 429 ? 'failed' : 'refused', reason };
}
