import { Injectable } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/identity/actor.js';
import { MAX_PAGE_SIZE } from '../../platform/paging/paging.js';
import { mapping, steps, type Stored } from '../../platform/results/results.js';
import {
  BeforeListDeleted,
  type ChangeNote,
  type Grant,
  type Grants,
  inboxOf,
  Journal,
  keyOf,
  type ListLocation,
  locationOf,
  neverRefused,
  OnUndo,
  type Placement,
  placementOf,
  ProvidesGrants,
  START_OVER,
  TODO_READS,
  type TodoId,
  type TodoKey,
  type TodoList,
  type TodoReads,
  type TodoTransaction,
  TodoTree,
} from '../todos/index.js';
import { UserService } from '../users/index.js';
import { isAccepted, MAX_JOINED, type Membership } from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';

/** Past this many todos, a client that catches up starts over instead of being told of each. */
const MAX_LISTED = 1000;

/** The name under which the history keeps the members of a deleted list. */
const DISMISSED = 'sharing.members';

/** An undo does not let a member back in, so it does not give them their assignments back either. */
const FOR_GOOD: ChangeNote = { kind: 'ASSIGNED', reversal: null };

/** Tells the todos who is in which list, and changes that inside a transaction which holds their locks. */
@Injectable()
export class ListMembers implements Grants {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly journal: Journal,
    private readonly tree: TodoTree,
    private readonly users: UserService,
  ) {}

  @ProvidesGrants()
  grants(): Grants {
    return this;
  }

  to(user: UserId): Stored<{ grants: Grant[]; shares: boolean }> {
    return this.members.around(user).andThen(
      mapping((rows) => {
        const grants = rows.filter(({ userId }) => userId === user);
        return { grants, shares: grants.length < rows.length };
      }),
    );
  }

  of(lists: readonly ListLocation[]): Stored<Grant[]> {
    return this.members.ofLists(lists).map((rows) => rows.filter(isAccepted));
  }

  @BeforeListDeleted()
  dismissAll(transaction: TodoTransaction, list: TodoList): Stored<unknown> {
    return this.members
      .ofLists([locationOf(list)])
      .andThen((all) =>
        all.length === 0
          ? okAsync()
          : this.dismiss(transaction, all, { kind: 'ASSIGNED' }).andThen(() =>
              transaction.keepForUndo(DISMISSED, all),
            ),
      );
  }

  /** Leaves out whoever has been deleted since. Someone who has by now joined as many lists as they may is invited. */
  @OnUndo(DISMISSED)
  readmit(transaction: TodoTransaction, dismissed: readonly Membership[]): Stored<unknown> {
    return steps(this, async function* () {
      const living = new Set(
        (yield* this.users.players(dismissed.map(({ userId }) => userId))).map(({ id }) => id),
      );
      for (const member of dismissed.filter(({ userId }) => living.has(userId))) {
        if (isAccepted(member) && (yield* this.to(member.userId)).grants.length < MAX_JOINED)
          yield* this.admit(transaction, member);
        else yield* this.members.save({ ...member, acceptedAt: null });
      }
      return ok();
    });
  }

  /** Lets a member in. They follow the owner's journal from here on, and are told of what is in the list already. */
  admit(transaction: TodoTransaction, invited: Membership): Stored<unknown> {
    return steps(this, async function* () {
      const { number: since } = yield* this.journal.entries.head(invited.ownerId);
      yield* this.members.save({ ...invited, since, acceptedAt: invited.acceptedAt ?? transaction.now });
      transaction.announce('lists', invited);
      const placements = yield* this.placementsIn(invited, MAX_LISTED);
      return await this.tell(
        transaction,
        invited,
        placements.map(({ id }) => id),
      );
    });
  }

  /** Removes members from one list, and ends their assignments in it. */
  dismiss(transaction: TodoTransaction, leaving: readonly Membership[], note = FOR_GOOD): Stored<unknown> {
    return steps(this, async function* () {
      for (const member of leaving) yield* this.members.remove(member);
      const joined = leaving.filter(isAccepted);
      if (leaving[0]) transaction.announce('lists', leaving[0]);
      if (!joined[0]) return ok();
      const placements = yield* this.placementsIn(joined[0]);
      for (const member of joined) yield* this.tellOfLoss(transaction, member, placements);
      return await this.endAssignments(transaction, joined, placements, note);
    });
  }

  changeRole(transaction: TodoTransaction, member: Membership): Stored<unknown> {
    transaction.announce('lists', member);
    return this.members.save(member).andThen(() => {
      if (member.role === 'EDITOR' || !isAccepted(member)) return okAsync();
      return this.placementsIn(member).andThen((placements) =>
        this.endAssignments(transaction, [member], placements, FOR_GOOD),
      );
    });
  }

  /** The member stops following the owner's journal, so they are also told of the todos that left the list in their time. */
  tellOfLoss(
    transaction: TodoTransaction,
    member: Membership,
    placements: readonly Placement[],
  ): Stored<unknown> {
    return this.journal.entries
      .todoIdsIn(member, member.since, MAX_LISTED + 1)
      .andThen((earlier) => this.tell(transaction, member, [...placements.map(({ id }) => id), ...earlier]));
  }

  /** Gives the placements of all the todos in a list. It may stop once it has more than `enough`. */
  placementsIn({ ownerId, listId }: ListLocation, enough = Infinity): Stored<Placement[]> {
    return steps(this, async function* () {
      const placements: Placement[] = [];
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* this.todos.listSummaries(
          ownerId,
          { criteria: { listId }, order: 'POSITION', after },
          MAX_PAGE_SIZE,
        );
        placements.push(...todos.map(placementOf));
        const last = todos[MAX_PAGE_SIZE - 1];
        if (!last || placements.length > enough) return ok(placements);
        after = keyOf(last, 'POSITION');
      }
    });
  }

  /** Has the member's clients fetch these todos again, with the subtasks of theirs that the member can see. */
  private tell(
    transaction: TodoTransaction,
    { userId }: Membership,
    todoIds: readonly TodoId[],
  ): Stored<unknown> {
    transaction.announce('lists', inboxOf(userId));
    transaction.announce('reset', inboxOf(userId));
    const startOver = (): Stored<unknown> => transaction.record([{ ownerId: userId, fields: [START_OVER] }]);
    const ids = new Set(todoIds);
    if (ids.size > MAX_LISTED) return startOver();
    return steps(this, async function* () {
      const [{ grants }, parents] = [yield* this.to(userId), [...ids]];
      for (const within of grants.length > 0 ? [userId, grants] : [userId])
        for (const { id } of yield* this.todos.listSummaries(within, { parents }, MAX_LISTED + 1))
          ids.add(id);
      if (ids.size > MAX_LISTED) return await startOver();
      return await transaction.record([...ids].sort().map((todoId) => ({ ownerId: userId, todoId })));
    });
  }

  /** Saving a todo drops from its rotation all who may no longer write. */
  private endAssignments(
    transaction: TodoTransaction,
    members: readonly Membership[],
    placements: readonly Placement[],
    note: ChangeNote,
  ): Stored<unknown> {
    const held = placements.filter(({ assignment }) =>
      members.some(({ userId }) => assignment?.rotation.includes(userId)),
    );
    return this.tree.each(
      members[0]?.ownerId as UserId,
      held.map(({ id }) => id),
      (todo) => transaction.update(todo, {}, note).mapErr(neverRefused),
    );
  }
}
