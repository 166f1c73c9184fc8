import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../../todos/index.js';
import { isAccepted, type Membership } from '../membership.js';
import type { MembershipRepository } from '../membership.repository.js';

@Injectable()
export class MemoryMembershipRepository implements MembershipRepository {
  private readonly members: MemoryTable<Membership>;

  constructor(private readonly store: MemoryStore) {
    this.members = store.table({ keyOf: ({ ownerId, listId, userId }) => `${ownerId} ${listId} ${userId}` });
  }

  around(user: UserId): Stored<Membership[]> {
    return this.where(isAccepted).map((all) => [
      ...all.filter(({ userId }) => userId === user),
      ...all.filter(({ ownerId }) => ownerId === user).slice(0, 1),
    ]);
  }

  ofUser(user: UserId): Stored<Membership[]> {
    return this.where(({ userId }) => userId === user);
  }

  ofOwner(owner: UserId): Stored<Membership[]> {
    return this.where(({ ownerId }) => ownerId === owner);
  }

  ofLists(lists: readonly ListLocation[]): Stored<Membership[]> {
    return this.where((member) =>
      lists.some(({ ownerId, listId }) => member.ownerId === ownerId && member.listId === listId),
    );
  }

  save(membership: Membership): Stored<unknown> {
    return this.store.write(() => this.members.put(membership));
  }

  remove(membership: Membership): Stored<unknown> {
    return this.store.write(() => this.members.remove(membership));
  }

  private where(fits: (membership: Membership) => boolean): Stored<Membership[]> {
    return this.store.read(() => this.members.all().filter(fits));
  }
}
