import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { UserId } from '../../platform/identity/actor.js';
import { steps, type Stored } from '../../platform/results/results.js';
import { inboxOf, LIST_READS, type ListReads, START_OVER, TodoTransactions } from '../todos/index.js';
import { OnFeatureReturned, USER_REPOSITORY, type UserRepository } from '../users/index.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';

/** Nobody was told of the lists that went while sharing was left out, so their members go, and clients start over. */
@Injectable()
export class SharingCatchUp {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(LIST_READS) private readonly lists: ListReads,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    private readonly transactions: TodoTransactions,
  ) {}

  @OnFeatureReturned('sharing')
  catchUpNextUser(after: string | undefined): Stored<string | undefined> {
    return steps(this, async function* () {
      const [user] = yield* this.users.list({ after: after as UserId | undefined, limit: 1 });
      if (user) yield* this.unitOfWork.run(user.id, () => this.catchUp(user.id));
      return ok(user?.id);
    });
  }

  private catchUp(user: UserId): Stored<unknown> {
    return this.transactions.runAsSystem((transaction) =>
      steps(this, async function* () {
        if (!(yield* this.users.find(user))) return ok();
        const memberships = yield* this.members.ofUser(user);
        const lists = memberships.length > 0 ? yield* this.lists.findAcross(memberships) : [];
        const living = new Set(lists.map(({ id }) => id));
        for (const membership of memberships)
          if (!living.has(membership.listId)) yield* this.members.remove(membership);
        transaction.announce('reset', inboxOf(user));
        return await transaction.record([{ ownerId: user, fields: [START_OVER] }]);
      }),
    );
  }
}
