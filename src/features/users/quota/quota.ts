import { Injectable } from '@nestjs/common';
import { err, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { LIVE_SETTINGS, type LiveSettings } from '../../../platform/config/live-settings.js';
import type { UserId } from '../../../platform/identity/actor.js';
import {
  limitExceeded,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import type { Stored } from '../../../platform/results/results.js';
import { OnUserDeleted } from '../user-hooks.js';
import { USAGE_REPOSITORY, type UsageRepository } from './usage.repository.js';

/** A record is charged this much beyond its text, for its other columns and its index entries. */
export const RECORD_BYTES = 500;

const FULL = limitExceeded(
  'quota',
  'The storage is full. Its owner can delete some todos and empty the trash, or ask an admin for more.',
);

/** Bounds what one user stores, over all features. Call it in the unit of work that stores or deletes. */
@Injectable()
export class Quota {
  constructor(
    @Inject(USAGE_REPOSITORY) private readonly usage: UsageRepository,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
  ) {}

  /** Adds bytes to the owner's usage, and fails if that exceeds the quota. Shrinking is never refused. */
  charge(owner: UserId, bytes: number): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    if (bytes <= 0) return this.refund(owner, -bytes);
    return this.usage.add(owner, bytes).andThen((total) =>
      // A host's own unit of work would not roll this count back.
      total <= this.settings.current.quotaBytes
        ? okAsync()
        : this.refund(owner, bytes).andThen(() => err(FULL)),
    );
  }

  /** Charges for data that must not be lost, even if that takes the owner past their quota. */
  overdraw(owner: UserId, bytes: number): Stored<unknown> {
    return this.usage.add(owner, bytes);
  }

  refund(owner: UserId, bytes: number): Stored<unknown> {
    return bytes === 0 ? okAsync() : this.usage.add(owner, -bytes);
  }

  @OnUserDeleted()
  protected forget(user: UserId): Stored<unknown> {
    return this.usage.remove(user);
  }
}
