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
  | { readonly kind: 'sent' }
  | {
      readonly kind: 'failed' | 'refused' | 'gone';
      readonly reason: string;
      /** The receiver has asked to be left alone for this long. */
      readonly retryAfterMs?: number;
    };

export const TIMEOUT_MS = 10_000;
/** An attempt that has not reported after this long has died with its server, and another may begin. */
export const LEASE_MS = 25_000;
/** A notification older than this is no longer worth delivering. */
export const LIFETIME_MS = DAY_MS;

/** Returns the pause before a retry: 5, 15 and 45 seconds and so on, up to an hour. */
export function retryDelay(attempts: number): number {
  return Math.min(5000 * 3 ** (attempts - 1), 3_600_000);
}

/** Reads `Retry-After`, which is seconds or a date. A date counts from the receiver's own clock, if it gives that. */
export function retryAfterOf(headers: Headers, now: Instant): number | undefined {
  const value = headers.get('retry-after') ?? '';
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - (Date.parse(headers.get('date') ?? '') || now);
  // A longer wait would change nothing for the message, which has expired by then.
  return wait > 0 ? Math.min(wait, 2 * LIFETIME_MS) : undefined;
}

export function outcomeOf(status: number, { kind }: Channel, retryAfterMs?: number): DeliveryOutcome {
  const reason = `it answered ${status}`;
  if (status >= 200 && status < 300) return { kind: 'sent' };
  if (kind === 'PUSH' && (status === 404 || status === 410))
    return { kind: 'gone', reason: `${reason}, so that device was removed` };
  // Microsoft's push service answers 406 to a sender that is too fast.
  const isTemporary = status >= 500 || [406, 408, 429].includes(status);
  return isTemporary ? { kind: 'failed', reason, retryAfterMs } : { kind: 'refused', reason };
}
