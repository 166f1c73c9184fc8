import { Injectable } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import { MAX_PAGE_SIZE } from '../../platform/core/paging.js';
import { mapping, steps, type Stored } from '../../platform/core/results.js';
import { homeOf, inboxOf, Reach, type ListHome } from '../todos/access/reach.js';
import { TodoAccess } from '../todos/access/todo-access.js';
import { START_OVER } from '../todos/history/entry.js';
import { Journal } from '../todos/history/journal.js';
import { neverStale, type Operation } from '../todos/history/operation.js';
import { TodoListService } from '../todos/lists/todo-list.service.js';
import { keyOf, type TodoKey } from '../todos/queries/todo-query.js';
import { TodoView } from '../todos/queries/todo-view.js';
import { TodoTree } from '../todos/todo-tree.js';
import { spotOf, type Spot, type TodoId } from '../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../todos/todo.repository.js';
import { isAccepted, type Membership } from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';

/** Past this many todos, a client that catches up starts over instead of being told of each. */
const MAX_LISTED = 1000;

/** Tells the todos who is in which list, and changes that as steps of an operation which holds their locks. */
@Injectable()
export class Roster {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly journal: Journal,
    private readonly tree: TodoTree,
    private readonly access: TodoAccess,
    lists: TodoListService,
  ) {
    access.register({
      to: (user) =>
        members.around(user).andThen(
          mapping((rows) => {
            const grants = rows.filter(({ userId }) => userId === user);
            return { grants, shares: grants.length < rows.length };
          }),
        ),
      of: (homes) => members.ofLists(homes).map((rows) => rows.filter(isAccepted)),
    });
    lists.beforeRemoval((operation, list) =>
      members.ofLists([homeOf(list)]).andThen((all) => this.dismiss(operation, all)),
    );
  }

  /** The member follows the owner's journal from here on, and their own tells of what is in the list already. */
  admit(operation: Operation, invited: Membership): Stored<unknown> {
    return steps(this, async function* () {
      const { number: since } = yield* this.journal.entries.head(invited.ownerId);
      yield* this.members.save({ ...invited, since, acceptedAt: invited.acceptedAt ?? operation.now });
      operation.announcements.listChanged(invited);
      const spots = yield* this.spotsIn(operation, invited, MAX_LISTED);
      return await this.tell(
        operation,
        invited,
        spots.map(({ id }) => id),
      );
    });
  }

  /** Members of one list go, and their assignments end. */
  dismiss(operation: Operation, leaving: readonly Membership[]): Stored<unknown> {
    return steps(this, async function* () {
      for (const member of leaving) yield* this.members.remove(member);
      const joined = leaving.filter(isAccepted);
      if (leaving[0]) operation.announcements.listChanged(leaving[0]);
      if (!joined[0]) return ok();
      const spots = yield* this.spotsIn(operation, joined[0]);
      for (const member of joined) yield* this.tellOfLoss(operation, member, spots);
      return await this.endAssignments(operation, joined, spots);
    });
  }

  changeRole(operation: Operation, member: Membership): Stored<unknown> {
    operation.announcements.listChanged(member);
    return this.members.save(member).andThen(() => {
      if (member.role === 'EDITOR' || !isAccepted(member)) return okAsync();
      return this.spotsIn(operation, member).andThen((spots) =>
        this.endAssignments(operation, [member], spots),
      );
    });
  }

  /** It stops following the owner's journal, so it is also told of the todos that left the list in its time. */
  tellOfLoss(operation: Operation, member: Membership, spots: readonly Spot[]): Stored<unknown> {
    return this.journal.entries
      .todoIdsIn(member, member.since, MAX_LISTED + 1)
      .andThen((earlier) => this.tell(operation, member, [...spots.map(({ id }) => id), ...earlier]));
  }

  /** Of all the todos in a list, or of more than `enough`. */
  spotsIn({ actor }: Operation, { ownerId, listId }: ListHome, enough = Infinity): Stored<Spot[]> {
    const owned = new TodoView(
      this.todos,
      new Reach({ id: ownerId, role: 'MEMBER', timeZone: actor.timeZone }),
    );
    return steps(this, async function* () {
      const spots: Spot[] = [];
      for (let after: TodoKey | undefined; ;) {
        const todos = yield* owned.skim({ criteria: { listId }, order: 'POSITION', after }, MAX_PAGE_SIZE);
        spots.push(...todos.map(spotOf));
        const last = todos[MAX_PAGE_SIZE - 1];
        if (!last || spots.length > enough) return ok(spots);
        after = keyOf(last, 'POSITION');
      }
    });
  }

  /** Has the member's clients fetch these todos again, with the subtasks of theirs that the member can see. */
  private tell(operation: Operation, { userId }: Membership, todoIds: readonly TodoId[]): Stored<unknown> {
    operation.announcements.listChanged(inboxOf(userId));
    operation.announcements.reset(inboxOf(userId));
    const startOver = (): Stored<unknown> => operation.record([{ ownerId: userId, fields: [START_OVER] }]);
    const ids = new Set(todoIds);
    if (ids.size > MAX_LISTED) return startOver();
    return steps(this, async function* () {
      const view = new TodoView(
        this.todos,
        yield* this.access.reachOf({ id: userId, role: 'MEMBER', timeZone: 'UTC' }),
      );
      for (const { id } of yield* view.skim({ parents: [...ids] }, MAX_LISTED + 1)) ids.add(id);
      if (ids.size > MAX_LISTED) return await startOver();
      return await operation.record([...ids].sort().map((todoId) => ({ ownerId: userId, todoId })));
    });
  }

  /** Saving a todo drops from its rotation all who may no longer write. */
  private endAssignments(
    operation: Operation,
    members: readonly Membership[],
    spots: readonly Spot[],
  ): Stored<unknown> {
    const held = spots.filter(({ assignment }) =>
      members.some(({ userId }) => assignment?.rotation.includes(userId)),
    );
    return this.tree.each(
      members[0]?.ownerId as UserId,
      held.map(({ id }) => id),
      (todo) => operation.save(todo, todo, { kind: 'ASSIGNED', reversal: null }).mapErr(neverStale),
    );
  }
}
