import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { Channel, PushKeys } from '../channels/channel.js';
import type { ChannelRepository } from '../channels/channel.repository.js';

@Injectable()
export class MemoryChannelRepository implements ChannelRepository {
  private readonly channels: MemoryTable<Channel>;
  private readonly failures: MemoryTable<{ readonly ownerId: UserId; readonly failure: string | null }>;
  private readonly keys: MemoryTable<PushKeys>;

  constructor(private readonly store: MemoryStore) {
    this.channels = store.table({
      keyOf: ({ ownerId, id }) => `${ownerId} ${id}`,
      ownerOf: ({ ownerId }) => ownerId,
    });
    this.failures = store.table({ keyOf: ({ ownerId }) => ownerId, ownerOf: ({ ownerId }) => ownerId });
    this.keys = store.table({ keyOf: () => 'only' });
  }

  ofUsers(owners: readonly UserId[]): Stored<Channel[]> {
    return this.store.read(() => this.channels.all().filter(({ ownerId }) => owners.includes(ownerId)));
  }

  save(channel: Channel): Stored<unknown> {
    return this.store.write(() => this.channels.put(channel));
  }

  remove(owner: UserId, id: string): Stored<unknown> {
    return this.store.write(() => this.channels.remove(this.channels.get(`${owner} ${id}`)));
  }

  removeFromAll(id: string): Stored<unknown> {
    return this.store.write(() =>
      this.channels.removeAll(this.channels.all().filter((channel) => channel.id === id)),
    );
  }

  failure(owner: UserId): Stored<string | null> {
    return this.store.read(() => this.failures.get(owner)?.failure ?? null);
  }

  setFailure(ownerId: UserId, failure: string | null): Stored<unknown> {
    return this.store.write(() => this.failures.put({ ownerId, failure }));
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.store
      .write(() => this.channels.removeAll(this.channels.ownedBy(owner)))
      .andThen(() => this.setFailure(owner, null));
  }

  pushKeys(): Stored<PushKeys | undefined> {
    return this.store.read(() => this.keys.all()[0]);
  }

  offerPushKeys(keys: PushKeys): Stored<unknown> {
    return this.store.write(() => this.keys.insert(keys));
  }
}
