import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import { steps, type Stored } from '../../platform/core/results.js';
import { homeOf } from '../todos/access/reach.js';
import { neverStale, type Operation } from '../todos/history/operation.js';
import type { TodoList } from '../todos/lists/todo-list.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from '../todos/lists/todo-list.repository.js';
import { TodoEditor } from '../todos/todo-editor.js';
import { TodoMover } from '../todos/todo-mover.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todos/todo.repository.js';
import { Departures, type Bequest } from '../users/departures.js';
import { Quota } from '../users/quota/quota.js';
import { UserService } from '../users/user.service.js';
import { bySeniority, isAccepted, type Membership } from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';
import { Roster } from './roster.js';

/** A deleted user leaves the lists that they had joined, and each list that they shared lives on with a member. */
@Injectable()
export class Succession implements Bequest {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly editor: TodoEditor,
    private readonly roster: Roster,
    private readonly mover: TodoMover,
    private readonly quota: Quota,
    private readonly users: UserService,
    departures: Departures,
  ) {
    departures.registerBequest(this);
  }

  concerns(user: UserId): Stored<UserId[]> {
    return steps(this, async function* () {
      const all = [...(yield* this.members.ofUser(user)), ...(yield* this.members.ofOwner(user))];
      return ok(all.filter(isAccepted).flatMap(({ ownerId, userId }) => [ownerId, userId]));
    });
  }

  carryOut(user: UserId): Stored<unknown> {
    return this.editor.run({ id: user, role: 'MEMBER', timeZone: 'UTC' }, (operation) =>
      steps(this, async function* () {
        for (const joined of (yield* this.members.ofUser(user)).sort(bySeniority))
          yield* this.roster.dismiss(operation, [joined]);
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
            operation,
            list,
            members.filter(({ listId }) => listId === list.id),
          );
        return ok();
      }),
    );
  }

  private passOn(operation: Operation, list: TodoList, members: readonly Membership[]): Stored<unknown> {
    return steps(this, async function* () {
      const heir = (members.find(({ role }) => role === 'EDITOR') ?? members[0])?.userId;
      if (!heir) return ok();
      const old = yield* this.roster.spotsIn(operation, homeOf(list));
      for (const member of members) yield* this.roster.tellOfLoss(operation, member, old);

      // A store may know a list by its id alone, so the old one goes first.
      yield* this.todos.clearList(list.ownerId, list.id, operation.now);
      yield* this.lists.remove(list.ownerId, list.id);
      yield* this.lists.insert({ ...list, ownerId: heir });
      for (const member of members)
        if (member.userId !== heir) yield* this.roster.admit(operation, { ...member, ownerId: heir });

      const inside = new Set<unknown>(old.map(({ id }) => id));
      const spots = (yield* this.mover.atTheEnd(heir, old)).map((spot) =>
        inside.has(spot.parentId) ? spot : { ...spot, parentId: null },
      );
      const bytes = yield* this.mover
        .handOver(operation, { from: list.ownerId, to: heir, spots })
        .mapErr(neverStale);
      return await this.quota.overdraw(heir, bytes);
    });
  }
}
