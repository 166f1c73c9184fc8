import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../../todos/index.js';
import type { Membership } from '../membership.js';
import type { MembershipRepository } from '../membership.repository.js';
import { MembershipEntity } from './membership.entity.js';

const AROUND = `user_id = ? AND accepted_at IS NOT NULL UNION ALL SELECT * FROM
  (SELECT owner_id, list_id, user_id, role, since, invited_at, accepted_at FROM list_members
    WHERE owner_id = ? AND accepted_at IS NOT NULL LIMIT 1) AS own`;

export class SqlMembershipRepository implements MembershipRepository {
  private readonly members: SqlTable<Membership>;

  constructor(store: SqlStore) {
    this.members = new SqlTable(store, MembershipEntity);
  }

  around(user: UserId): Stored<Membership[]> {
    return this.members.select(Where.of(AROUND, user, user));
  }

  ofUser(user: UserId): Stored<Membership[]> {
    return this.members.select(Where.of('user_id = ?', user));
  }

  ofOwner(owner: UserId): Stored<Membership[]> {
    return this.members.select(Where.owner(owner));
  }

  ofLists(lists: readonly ListLocation[]): Stored<Membership[]> {
    const owned = this.members.among(
      Where.all,
      'owner_id',
      lists.map(({ ownerId }) => ownerId),
    );
    return this.members.select(
      this.members.among(
        owned,
        'list_id',
        lists.map(({ listId }) => listId),
      ),
    );
  }

  save(membership: Membership): Stored<unknown> {
    return this.members.upsert(membership);
  }

  remove({ ownerId, listId, userId }: Membership): Stored<unknown> {
    return this.members.delete({ ownerId, listId, userId });
  }
}
