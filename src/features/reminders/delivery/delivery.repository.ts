import { token } from '../../../layer/index.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Delivery } from './delivery.js';

/** The channels and the hosts that can take no further delivery just now. */
export interface Busy {
  readonly channelIds: readonly string[];
  readonly hosts: readonly string[];
}

export interface DeliveryRepository {
  /** Anyone's, by their next attempt and then in the order of their notifications. */
  earliest(except: Busy, limit: number): Stored<Delivery[]>;
  insert(deliveries: readonly Delivery[]): Stored<unknown>;
  /** Gives false, and changes nothing, unless it is there with the expected number of attempts. */
  update(delivery: Delivery, expectedAttempts: number): Stored<boolean>;
  remove(delivery: Delivery): Stored<unknown>;
}

export const DELIVERY_REPOSITORY = token<DeliveryRepository>('DeliveryRepository');
