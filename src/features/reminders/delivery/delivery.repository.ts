import { token } from '../../../layer/index.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Delivery } from './delivery.js';

/** Lists the channels and hosts that can take no further delivery just now. */
export interface BusyTargets {
  readonly channelIds: readonly string[];
  readonly hosts: readonly string[];
}

export interface DeliveryRepository {
  /** Lists the deliveries of all users, ordered by next attempt and then by notification. */
  earliest(except: BusyTargets, limit: number): Stored<Delivery[]>;
  insert(deliveries: readonly Delivery[]): Stored<unknown>;
  /** Updates a delivery. Returns false and changes nothing unless it is stored with `expectedAttempts`. */
  update(delivery: Delivery, expectedAttempts: number): Stored<boolean>;
  remove(delivery: Delivery): Stored<unknown>;
}

export const DELIVERY_REPOSITORY = token<DeliveryRepository>('DeliveryRepository');
