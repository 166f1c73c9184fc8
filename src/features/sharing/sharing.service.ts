import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Actor, UserId } from '../../platform/core/actor.js';
import {
  conflict,
  invalidField,
  limitExceeded,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { parseId } from '../../platform/core/ids.js';
import { ensure, found, steps, type Stored } from '../../platform/core/results.js';
import { homeOf, type Grant, type ListRole } from '../todos/access/reach.js';
import type { Operation } from '../todos/history/operation.js';
import type { TodoList, TodoListId } from '../todos/lists/todo-list.js';
import {
  findLists,
  TODO_LIST_REPOSITORY,
  type TodoListRepository,
} from '../todos/lists/todo-list.repository.js';
import { TodoListService } from '../todos/lists/todo-list.service.js';
import { TodoEditor } from '../todos/todo-editor.js';
import type { Player } from '../users/user.js';
import { UserService } from '../users/user.service.js';
import {
  bySeniority,
  isAccepted,
  MAX_INVITATIONS,
  MAX_JOINED,
  MAX_MEMBERS,
  type Membership,
} from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';
import { Roster } from './roster.js';

export interface ListMember {
  readonly listId: TodoListId;
  readonly player: Player;
  readonly role: ListRole;
  readonly accepted: boolean;
}

export interface Invitation {
  readonly listId: TodoListId;
  readonly listName: string;
  readonly from: Player;
  readonly role: ListRole;
}

type SharingError = InvalidInput | NotFound | Forbidden | StoreUnavailable;

const ONE_OWNER = invalidField('role', 'Must be EDITOR or VIEWER: a list has one owner.');
const YOURSELF = invalidField('alias', 'The list is yours already.');
const OWNER_STAYS = invalidField('userId', 'The owner cannot leave a list. Delete it instead.');
const ACCEPTED = conflict('You have accepted this invitation. Leave the list instead.');
const FULL = limitExceeded(
  'members',
  `A list has at most ${MAX_MEMBERS} members, with those who are invited.`,
);
const TOO_MANY_OPEN = limitExceeded(
  'invitations',
  `A user has at most ${MAX_INVITATIONS} open invitations, each way.`,
);
const TOO_MANY_JOINED = limitExceeded('joinedLists', `A user is a member of at most ${MAX_JOINED} lists.`);

@Injectable()
export class SharingService {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(TODO_LIST_REPOSITORY) private readonly storedLists: TodoListRepository,
    private readonly lists: TodoListService,
    private readonly users: UserService,
    private readonly editor: TodoEditor,
    private readonly roster: Roster,
  ) {}

  /** For lists that the caller has been given. Each one's owner comes first. */
  membersOf(lists: readonly TodoList[]): Stored<ListMember[]> {
    return steps(this, async function* () {
      const members = (yield* this.members.ofLists(lists.map(homeOf))).sort(bySeniority);
      const owners = [...new Map(lists.map(({ id, ownerId }) => [id, ownerId]))];
      const all = [
        ...owners.map(([listId, userId]) => ({ listId, userId, role: 'OWNER' as const, accepted: true })),
        ...members.map((member) => ({ ...member, accepted: isAccepted(member) })),
      ];
      const players = yield* this.playersOf(all.map(({ userId }) => userId));
      return ok(
        all.flatMap(({ listId, userId, role, accepted }) => {
          const player = players.get(userId);
          return player ? { listId, player, role, accepted } : [];
        }),
      );
    });
  }

  /** Those that wait for the actor's answer, oldest first. */
  invitations(actor: Actor): Stored<Invitation[]> {
    return steps(this, async function* () {
      const open = (yield* this.members.ofUser(actor.id))
        .filter((member) => !isAccepted(member))
        .sort(bySeniority);
      const lists = yield* findLists(this.storedLists, open);
      const owners = yield* this.playersOf(lists.map(({ ownerId }) => ownerId));
      return ok(
        open.flatMap(({ listId, ownerId, role }) => {
          const [list, from] = [lists.find(({ id }) => id === listId), owners.get(ownerId)];
          return list && from ? { listId, listName: list.name, from, role } : [];
        }),
      );
    });
  }

  /** Invites a user, or changes the role of one who is invited or a member. */
  share(
    actor: Actor,
    id: string,
    alias: string,
    role: ListRole,
  ): ResultAsync<TodoList, SharingError | LimitExceeded> {
    const work = (
      operation: Operation,
      player: Player | undefined,
    ): ResultAsync<TodoList, SharingError | LimitExceeded> =>
      steps(this, async function* () {
        const list = yield* this.lists.getOwn(operation, id);
        if (role === 'OWNER') return err(ONE_OWNER);
        // They may have been deleted before their lock was taken.
        const { id: userId } = yield* found('user')(
          (yield* this.users.players(player ? [player.id] : []))[0],
        );
        yield* ensure(userId !== actor.id, YOURSELF);
        const known = (yield* this.members.ofUser(userId)).find(({ listId }) => listId === list.id);
        yield* known
          ? this.roster.changeRole(operation, { ...known, role })
          : this.invite(operation, { ...homeOf(list), userId, role, since: 0 }).andThen(() =>
              operation.invited(userId, list),
            );
        return ok(list);
      });
    return this.users
      .playerByAlias(alias)
      .andThen((player) =>
        this.editor.run(actor, (operation) => work(operation, player), player && [player.id]),
      );
  }

  /** Gives null if it is declined. Accepting again changes nothing. */
  answer(
    actor: Actor,
    id: string,
    accept: boolean,
  ): ResultAsync<TodoList | null, NotFound | Conflict | LimitExceeded | StoreUnavailable> {
    const work = (
      operation: Operation,
    ): ResultAsync<TodoList | null, NotFound | Conflict | LimitExceeded | StoreUnavailable> =>
      steps(this, async function* () {
        const invited = yield* this.membership(actor.id, id, 'invitation');
        const list = yield* found('invitation')((yield* findLists(this.storedLists, [invited]))[0]);
        if (isAccepted(invited)) return accept ? ok(list) : err(ACCEPTED);
        if (accept) yield* ensure(operation.actor.grants.length < MAX_JOINED, TOO_MANY_JOINED);
        yield* accept ? this.roster.admit(operation, invited) : this.roster.dismiss(operation, [invited]);
        return ok(accept ? list : null);
      });
    return this.membership(actor.id, id, 'invitation').andThen(({ ownerId }) =>
      this.editor.run(actor, work, [ownerId]),
    );
  }

  /** The owner removes a member or withdraws an invitation, or a member leaves. Gives the list's id. */
  unshare(actor: Actor, id: string, user: string): ResultAsync<TodoListId, SharingError> {
    const work = (operation: Operation, userId: UserId): ResultAsync<TodoListId, SharingError> =>
      steps(this, async function* () {
        const list = yield* this.lists.get(operation.actor, id);
        if (userId !== actor.id) yield* operation.actor.toOwn(list);
        yield* ensure(userId !== list.ownerId, OWNER_STAYS);
        yield* this.roster.dismiss(operation, [yield* this.membership(userId, id, 'member')]);
        return ok(list.id);
      });
    return steps(this, async function* () {
      const [{ ownerId }, userId] = [yield* this.lists.get(actor, id), yield* parseId('user', user)];
      return await this.editor.run(actor, (operation) => work(operation, userId), [ownerId, userId]);
    });
  }

  private invite(operation: Operation, grant: Grant): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const hasRoom = (all: readonly Membership[]): boolean =>
      all.filter((member) => !isAccepted(member)).length < MAX_INVITATIONS;
    return steps(this, async function* () {
      const sent = yield* this.members.ofOwner(grant.ownerId);
      yield* ensure(sent.filter(({ listId }) => listId === grant.listId).length < MAX_MEMBERS, FULL);
      yield* ensure(hasRoom(sent) && hasRoom(yield* this.members.ofUser(grant.userId)), TOO_MANY_OPEN);
      operation.announcements.listChanged(grant);
      return await this.members.save({ ...grant, invitedAt: operation.now, acceptedAt: null });
    });
  }

  private membership(
    user: UserId,
    list: string,
    what: string,
  ): ResultAsync<Membership, NotFound | StoreUnavailable> {
    return this.members
      .ofUser(user)
      .andThen((all) => found(what)(all.find(({ listId }) => listId === list.toLowerCase())));
  }

  private playersOf(ids: readonly UserId[]): Stored<Map<UserId, Player>> {
    return this.users
      .players([...new Set(ids)])
      .map((players) => new Map(players.map((player) => [player.id, player])));
  }
}
