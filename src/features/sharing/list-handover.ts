import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import { steps, type Stored } from '../../platform/results/results.js';
import {
  LIST_READS,
  type ListReads,
  locationOf,
  neverRefused,
  type TodoList,
  TodoMover,
  type TodoTransaction,
  TodoTransactions,
} from '../todos/index.js';
import { BeforeUserDeleted, LocksForUserDeletion, UserService } from '../users/index.js';
import { ListMembers } from './list-members.js';
import { bySeniority, isAccepted, type Membership } from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';

/** A deleted user leaves the lists that they had joined, and each list that they shared lives on with a member. */
@Injectable()
export class ListHandover {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(LIST_READS) private readonly lists: ListReads,
    private readonly transactions: TodoTransactions,
    private readonly listMembers: ListMembers,
    private readonly mover: TodoMover,
    private readonly users: UserService,
  ) {}

  @LocksForUserDeletion()
  affectedUsers(user: UserId): Stored<UserId[]> {
    return steps(this, async function* () {
      const all = [...(yield* this.members.ofUser(user)), ...(yield* this.members.ofOwner(user))];
      return ok(all.filter(isAccepted).flatMap(({ ownerId, userId }) => [ownerId, userId]));
    });
  }

  @BeforeUserDeleted()
  handOver(user: UserId): Stored<unknown> {
    return this.transactions.runAsSystem((transaction) =>
      steps(this, async function* () {
        for (const joined of (yield* this.members.ofUser(user)).sort(bySeniority))
          yield* this.listMembers.dismiss(transaction, [joined]);
        const all = (yield* this.members.ofOwner(user)).sort(bySeniority);
        if (all.length === 0) return ok();
        for (const member of all) yield* this.members.remove(member);
        // A member may have been deleted while this feature was left out.
        const living = new Set(
          (yield* this.users.players(all.map(({ userId }) => userId))).map(({ id }) => id),
        );
        const members = all.filter((member) => isAccepted(member) && living.has(member.userId));
        for (const list of yield* this.lists.all(user))
          yield* this.passOn(
            transaction,
            list,
            members.filter(({ listId }) => listId === list.id),
          );
        return ok();
      }),
    );
  }

  private passOn(
    transaction: TodoTransaction,
    list: TodoList,
    members: readonly Membership[],
  ): Stored<unknown> {
    return steps(this, async function* () {
      const heir = (members.find(({ role }) => role === 'EDITOR') ?? members[0])?.userId;
      if (!heir) return ok();
      const old = yield* this.listMembers.placementsIn(locationOf(list));
      for (const member of members) yield* this.listMembers.tellOfLoss(transaction, member, old);

      yield* transaction.updateList(list, { ...list, ownerId: heir }, null);
      for (const member of members)
        if (member.userId !== heir) yield* this.listMembers.admit(transaction, { ...member, ownerId: heir });

      const inside = new Set<unknown>(old.map(({ id }) => id));
      const spots = (yield* this.mover.atTheEnd(heir, old)).map((spot) =>
        inside.has(spot.parentId) ? spot : { ...spot, parentId: null },
      );
      return await this.mover
        .transfer(transaction, { from: list.ownerId, to: heir, spots }, 'overdraw')
        .mapErr(neverRefused);
    });
  }
}
