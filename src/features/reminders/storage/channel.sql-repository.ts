import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Channel, PushKeys } from '../channels/channel.js';
import type { ChannelRepository } from '../channels/channel.repository.js';
import {
  ChannelEntity,
  FailureEntity,
  PushKeysEntity,
  type FailureRow,
  type PushKeysRow,
} from './reminders.entity.js';

export class SqlChannelRepository implements ChannelRepository {
  private readonly channels: SqlTable<Channel>;
  private readonly failures: SqlTable<FailureRow, string>;
  private readonly keys: SqlTable<PushKeysRow, PushKeys>;

  constructor(store: SqlStore) {
    this.channels = new SqlTable(store, ChannelEntity);
    this.failures = new SqlTable(store, FailureEntity, (row) => row.text);
    this.keys = new SqlTable(store, PushKeysEntity, ({ publicKey, privateKey }) => ({
      publicKey,
      privateKey,
    }));
  }

  ofUsers(owners: readonly UserId[]): Stored<Channel[]> {
    return this.channels.select(this.channels.among(Where.all, 'owner_id', owners));
  }

  save(channel: Channel): Stored<unknown> {
    return this.channels.upsert(channel);
  }

  remove(ownerId: UserId, id: string): Stored<unknown> {
    return this.channels.delete({ ownerId, id });
  }

  removeFromAll(id: string): Stored<unknown> {
    return this.channels.delete({ id });
  }

  failure(owner: UserId): Stored<string | null> {
    return this.failures.selectOne(Where.owner(owner)).map((failure) => failure ?? null);
  }

  setFailure(ownerId: UserId, failure: string | null): Stored<unknown> {
    return failure === null
      ? this.failures.delete({ ownerId })
      : this.failures.upsert({ ownerId, text: failure });
  }

  removeAllOf(ownerId: UserId): Stored<unknown> {
    return this.channels.delete({ ownerId }).andThen(() => this.setFailure(ownerId, null));
  }

  pushKeys(): Stored<PushKeys | undefined> {
    return this.keys.selectOne(Where.of('id = 1'));
  }

  offerPushKeys(keys: PushKeys): Stored<unknown> {
    return this.keys.insertOne({ id: 1, ...keys });
  }
}
