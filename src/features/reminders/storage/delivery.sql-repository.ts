import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Delivery } from '../delivery/delivery.js';
import type { BusyTargets, DeliveryRepository } from '../delivery/delivery.repository.js';
import { DeliveryEntity } from './reminders.entity.js';

export class SqlDeliveryRepository implements DeliveryRepository {
  private readonly deliveries: SqlTable<Delivery>;

  constructor(private readonly store: SqlStore) {
    this.deliveries = new SqlTable(store, DeliveryEntity);
  }

  earliest({ channelIds, hosts }: BusyTargets, limit: number): Stored<Delivery[]> {
    const isBusy = `${this.store.isAmong('channel_id', 'text')} OR ${this.store.isAmong('host', 'text')}`;
    const where = Where.of(`NOT (${isBusy})`, JSON.stringify(channelIds), JSON.stringify(hosts));
    return this.deliveries.select(where, 'next_at, notification_id', limit);
  }

  insert(deliveries: readonly Delivery[]): Stored<unknown> {
    return this.deliveries.insert(deliveries);
  }

  update(
    { ownerId, notificationId, channelId, attempts, nextAt }: Delivery,
    expected: number,
  ): Stored<boolean> {
    return this.deliveries
      .update({ ownerId, notificationId, channelId, attempts: expected }, { attempts, nextAt })
      .map((changed) => changed > 0);
  }

  remove({ ownerId, notificationId, channelId }: Delivery): Stored<unknown> {
    return this.deliveries.delete({ ownerId, notificationId, channelId });
  }
}
