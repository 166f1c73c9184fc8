import { ok } from 'neverthrow';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { newPushKeys, type Channel, type PushKeys } from './channel.js';

export interface ChannelRepository {
  /** Lists the channels of these users, in any order. */
  ofUsers(owners: readonly UserId[]): Stored<Channel[]>;
  /** Inserts a channel, or replaces the owner's channel that has the same id. */
  save(channel: Channel): Stored<unknown>;
  remove(owner: UserId, id: string): Stored<unknown>;
  removeFromAll(id: string): Stored<unknown>;
  failure(owner: UserId): Stored<string | null>;
  setFailure(owner: UserId, text: string | null): Stored<unknown>;
  /** Removes the owner's channels and their last failure. */
  removeAllOf(owner: UserId): Stored<unknown>;
  pushKeys(): Stored<PushKeys | undefined>;
  /** Stores the server's keys, unless it already has some. */
  offerPushKeys(keys: PushKeys): Stored<unknown>;
}

export const CHANNEL_REPOSITORY = token<ChannelRepository>('ChannelRepository');

/** Returns the server's keys, made on first use. Subscriptions depend on them, so the first pair stays. */
export function pushKeysIn(channels: ChannelRepository): Stored<PushKeys> {
  return channels
    .pushKeys()
    .andThen((keys) =>
      keys ? ok(keys) : channels.offerPushKeys(newPushKeys()).andThen(() => pushKeysIn(channels)),
    );
}
