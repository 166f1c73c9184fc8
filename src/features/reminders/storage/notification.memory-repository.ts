import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceById } from '../../../platform/database/memory/slices.js';
import type { Notification, NotificationId } from '../notifications/notification.js';
import type { NotificationRepository } from '../notifications/notification.repository.js';

@Injectable()
export class MemoryNotificationRepository implements NotificationRepository {
  private readonly notifications: MemoryTable<Notification>;

  constructor(private readonly store: MemoryStore) {
    this.notifications = store.table({
      keyOf: ({ ownerId, key, id }) => `${ownerId} ${key ?? id}`,
      ownerOf: ({ ownerId }) => ownerId,
    });
  }

  findMany(owner: UserId, ids: readonly NotificationId[]): Stored<Notification[]> {
    return this.store.read(() => this.ofOwner(owner).filter(({ id }) => ids.includes(id)));
  }

  list(owner: UserId, unread: boolean | undefined, slice: Slice<NotificationId>): Stored<Notification[]> {
    return this.store.read(() => sliceById(this.ofOwner(owner, unread), 'DESC', slice));
  }

  count(owner: UserId, unread: boolean | undefined): Stored<number> {
    return this.store.read(() => this.ofOwner(owner, unread).length);
  }

  countFrom(owner: UserId, sender: UserId, later: Instant): Stored<number> {
    return this.store.read(
      () =>
        this.ofOwner(owner).filter(({ senderId, createdAt }) => senderId === sender && createdAt > later)
          .length,
    );
  }

  insert(notifications: readonly Notification[]): Stored<Notification[]> {
    return this.store.write(() =>
      notifications.filter((notification) => this.notifications.insert(notification)),
    );
  }

  markRead(owner: UserId, ids: readonly NotificationId[] | undefined, readAt: Instant): Stored<number> {
    return this.store.write(() => {
      const unread = this.ofOwner(owner, true).filter(({ id }) => ids?.includes(id) ?? true);
      for (const notification of unread) this.notifications.put({ ...notification, readAt });
      return unread.length;
    });
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    return this.store.write(() =>
      this.notifications.removeAll(
        this.notifications
          .all()
          .filter(({ createdAt }) => createdAt <= until)
          .slice(0, limit),
      ),
    );
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.store.write(() => this.notifications.removeAll(this.ofOwner(owner)));
  }

  private ofOwner(owner: UserId, unread?: boolean): Notification[] {
    return this.notifications.ownedBy(owner).filter(({ readAt }) => unread !== (readAt !== null));
  }
}
