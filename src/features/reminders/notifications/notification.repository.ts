import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Notification, NotificationId } from './notification.js';

export interface NotificationRepository {
  findMany(owner: UserId, ids: readonly NotificationId[]): Stored<Notification[]>;
  /** Lists notifications, newest first. If `unread` is given, only the unread or the read ones match. */
  list(owner: UserId, unread: boolean | undefined, slice: Slice<NotificationId>): Stored<Notification[]>;
  count(owner: UserId, unread: boolean | undefined): Stored<number>;
  /** Counts the notifications that `sender` has caused `owner` after the instant `later`. */
  countFrom(owner: UserId, sender: UserId, later: Instant): Stored<number>;
  /** Inserts notifications and returns those stored. It skips any whose key its owner already has. */
  insert(notifications: readonly Notification[]): Stored<Notification[]>;
  /** Marks these notifications as read, or all without `ids`, and returns how many were unread. */
  markRead(owner: UserId, ids: readonly NotificationId[] | undefined, at: Instant): Stored<number>;
  /** Removes up to `limit` notifications of any user created by `until`, and returns their number. */
  removeExpired(until: Instant, limit: number): Stored<number>;
  removeAllOf(owner: UserId): Stored<unknown>;
}

export const NOTIFICATION_REPOSITORY = token<NotificationRepository>('NotificationRepository');
