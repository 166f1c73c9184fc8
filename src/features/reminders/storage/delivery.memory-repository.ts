import { Injectable } from '@nestjs/common';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { Delivery } from '../delivery/delivery.js';
import type { BusyTargets, DeliveryRepository } from '../delivery/delivery.repository.js';

function keyOfDelivery({ notificationId, channelId }: Delivery): string {
  return `${notificationId} ${channelId}`;
}

@Injectable()
export class MemoryDeliveryRepository implements DeliveryRepository {
  private readonly deliveries: MemoryTable<Delivery>;

  constructor(private readonly store: MemoryStore) {
    this.deliveries = store.table({ keyOf: keyOfDelivery });
  }

  earliest({ channelIds, hosts }: BusyTargets, limit: number): Stored<Delivery[]> {
    return this.store.read(() => {
      const free = this.deliveries
        .all()
        .filter(({ channelId, host }) => !channelIds.includes(channelId) && !hosts.includes(host));
      return sliceBy(free, ({ nextAt, notificationId }) => [nextAt, notificationId], 'ASC', { limit });
    });
  }

  insert(deliveries: readonly Delivery[]): Stored<unknown> {
    return this.store.write(() => deliveries.map((delivery) => this.deliveries.insert(delivery)));
  }

  update(delivery: Delivery, expected: number): Stored<boolean> {
    return this.store.write(
      () =>
        this.deliveries.get(keyOfDelivery(delivery))?.attempts === expected &&
        this.deliveries.replace(delivery),
    );
  }

  remove(delivery: Delivery): Stored<unknown> {
    return this.store.write(() => this.deliveries.remove(delivery));
  }
}
