import { ok } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Slice } from '../../../platform/paging/paging.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Notification, NotificationId } from '../notifications/notification.js';
import type { NotificationRepository } from '../notifications/notification.repository.js';
import { NotificationEntity } from './reminders.entity.js';

function ofOwner(owner: UserId, unread: boolean | undefined): Where {
  return unread === undefined
    ? Where.owner(owner)
    : Where.owner(owner).and(`read_at IS ${unread ? '' : 'NOT '}NULL`);
}

export class SqlNotificationRepository implements NotificationRepository {
  private readonly notifications: SqlTable<Notification>;

  constructor(private readonly store: SqlStore) {
    this.notifications = new SqlTable(store, NotificationEntity);
  }

  findMany(owner: UserId, ids: readonly NotificationId[]): Stored<Notification[]> {
    return this.notifications.selectByIds(Where.owner(owner), ids);
  }

  list(owner: UserId, unread: boolean | undefined, slice: Slice<NotificationId>): Stored<Notification[]> {
    return this.notifications.sliceById(ofOwner(owner, unread), 'DESC', slice);
  }

  count(owner: UserId, unread: boolean | undefined): Stored<number> {
    return this.notifications.count(ofOwner(owner, unread));
  }

  countFrom(owner: UserId, sender: UserId, later: Instant): Stored<number> {
    return this.notifications.count(
      Where.owner(owner).and('sender_id = ? AND created_at > ?', sender, later),
    );
  }

  insert(notifications: readonly Notification[]): Stored<Notification[]> {
    return steps(this, async function* () {
      if ((yield* this.notifications.insert(notifications)) === notifications.length)
        return ok([...notifications]);
      const stored: Notification[] = [];
      for (const { ownerId, id } of notifications) stored.push(...(yield* this.findMany(ownerId, [id])));
      return ok(stored);
    });
  }

  markRead(owner: UserId, ids: readonly NotificationId[] | undefined, at: Instant): Stored<number> {
    const { sql, parameters } = ids
      ? this.notifications.among(ofOwner(owner, true), 'id', ids)
      : ofOwner(owner, true);
    return this.store.execute(`UPDATE notifications SET read_at = ? WHERE ${sql}`, [at, ...parameters]);
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    const expired =
      'SELECT owner_id, id FROM notifications WHERE created_at <= ? ORDER BY created_at LIMIT CAST(? AS integer)';
    return this.notifications.deleteWhere(Where.of(`(owner_id, id) IN (${expired})`, until, limit));
  }

  removeAllOf(ownerId: UserId): Stored<unknown> {
    return this.notifications.delete({ ownerId });
  }
}
