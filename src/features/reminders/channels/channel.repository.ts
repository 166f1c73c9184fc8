import { ok } from 'neverthrow';
import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { newPushKeys, type Channel, type PushKeys } from './channel.js';

export interface ChannelRepository {
  /** In any order. */
  ofUsers(owners: readonly UserId[]): Stored<Channel[]>;
  /** Inserts it, or replaces the owner's with its id. */
  save(channel: Channel): Stored<unknown>;
  remove(owner: UserId, id: string): Stored<unknown>;
  removeFromAll(id: string): Stored<unknown>;
  failure(owner: UserId): Stored<string | null>;
  setFailure(owner: UserId, text: string | null): Stored<unknown>;
  /** With the failure. */
  removeAllOf(owner: UserId): Stored<unknown>;
  pushKeys(): Stored<PushKeys | undefined>;
  /** If there are keys already, those stay. */
  offerPushKeys(keys: PushKeys): Stored<unknown>;
}

export const CHANNEL_REPOSITORY = token<ChannelRepository>('ChannelRepository');

/** They are made at the first need. Every subscription is tied to them, so all instances must keep to the first. */
export function pushKeysIn(channels: ChannelRepository): Stored<PushKeys> {
  return channels
    .pushKeys()
    .andThen((keys) =>
      keys ? ok(keys) : channels.offerPushKeys(newPushKeys()).andThen(() => pushKeysIn(channels)),
    );
}
