import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Notification, NotificationId } from './notification.js';

export interface NotificationRepository {
  findMany(owner: UserId, ids: readonly NotificationId[]): Stored<Notification[]>;
  /** Newest first. With `unread`, only the unread or only the read. */
  list(owner: UserId, unread: boolean | undefined, slice: Slice<NotificationId>): Stored<Notification[]>;
  count(owner: UserId, unread: boolean | undefined): Stored<number>;
  /** Those that one user has caused another after an instant. */
  countFrom(owner: UserId, sender: UserId, later: Instant): Stored<number>;
  /** Gives those that went in: one whose key its owner has already is left out. */
  insert(notifications: readonly Notification[]): Stored<Notification[]>;
  /** Without ids, all. Gives how many were unread. */
  markRead(owner: UserId, ids: readonly NotificationId[] | undefined, at: Instant): Stored<number>;
  /** Removes up to `limit` of anyone's that are no later than this, and gives how many. */
  removeExpired(until: Instant, limit: number): Stored<number>;
  removeAllOf(owner: UserId): Stored<unknown>;
}

export const NOTIFICATION_REPOSITORY = token<NotificationRepository>('NotificationRepository');
