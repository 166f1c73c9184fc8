import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import { parseId } from '../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  invalidField,
  type InvalidInput,
  limitExceeded,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import {
  type Grant,
  LIST_READS,
  type ListReads,
  type ListRole,
  locationOf,
  type TodoList,
  type TodoListId,
  TodoListService,
  type TodoTransaction,
  TodoTransactions,
} from '../todos/index.js';
import { type Player, UserService } from '../users/index.js';
import { ListMembers } from './list-members.js';
import {
  bySeniority,
  isAccepted,
  MAX_INVITATIONS,
  MAX_INVITATIONS_PER_SENDER,
  MAX_JOINED,
  MAX_MEMBERS,
  type Membership,
  openBySender,
} from './membership.js';
import { MEMBERSHIP_REPOSITORY, type MembershipRepository } from './membership.repository.js';
import { OnInvitation } from './sharing-hooks.js';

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
const TOO_MANY_FROM_ONE = limitExceeded(
  'invitationsPerSender',
  `This user has ${MAX_INVITATIONS_PER_SENDER} open invitations from you. Wait for an answer, or withdraw one.`,
);
const TOO_MANY_JOINED = limitExceeded('joinedLists', `A user is a member of at most ${MAX_JOINED} lists.`);

@Injectable()
export class SharingService {
  constructor(
    @Inject(MEMBERSHIP_REPOSITORY) private readonly members: MembershipRepository,
    @Inject(LIST_READS) private readonly storedLists: ListReads,
    private readonly lists: TodoListService,
    private readonly users: UserService,
    private readonly transactions: TodoTransactions,
    private readonly listMembers: ListMembers,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  /** Gives the members of lists that the caller may already see. Each list's owner comes first. */
  membersOf(lists: readonly TodoList[]): Stored<ListMember[]> {
    return steps(this, async function* () {
      const members = (yield* this.members.ofLists(lists.map(locationOf))).sort(bySeniority);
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

  /** Gives the invitations that wait for the actor's answer, oldest first. */
  invitations(actor: Actor): Stored<Invitation[]> {
    return steps(this, async function* () {
      const open = (yield* this.members.ofUser(actor.id))
        .filter((member) => !isAccepted(member))
        .sort(bySeniority);
      const lists = yield* this.storedLists.findAcross(open);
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
      transaction: TodoTransaction,
      player: Player | undefined,
    ): ResultAsync<TodoList, SharingError | LimitExceeded> =>
      steps(this, async function* () {
        const list = yield* this.lists.getOwn(transaction, id);
        if (role === 'OWNER') return err(ONE_OWNER);
        // They may have been deleted before their lock was taken.
        const { id: userId } = yield* found('user')(
          (yield* this.users.players(player ? [player.id] : []))[0],
        );
        yield* ensure(userId !== actor.id, YOURSELF);
        const known = (yield* this.members.ofUser(userId)).find(({ listId }) => listId === list.id);
        yield* known
          ? this.listMembers.changeRole(transaction, { ...known, role })
          : this.invite(transaction, { ...locationOf(list), userId, role, since: 0 }).andThen(() =>
              this.hooks.call(OnInvitation, userId, list, actor.id),
            );
        return ok(list);
      });
    return this.users
      .playerByAlias(alias)
      .andThen((player) =>
        this.transactions.run(actor, (transaction) => work(transaction, player), player && [player.id]),
      );
  }

  /** Gives null if it is declined. Accepting again changes nothing. */
  answer(
    actor: Actor,
    id: string,
    accept: boolean,
  ): ResultAsync<TodoList | null, NotFound | Conflict | LimitExceeded | StoreUnavailable> {
    const work = (
      transaction: TodoTransaction,
    ): ResultAsync<TodoList | null, NotFound | Conflict | LimitExceeded | StoreUnavailable> =>
      steps(this, async function* () {
        const invited = yield* this.membership(actor.id, id, 'invitation');
        const list = yield* found('invitation')((yield* this.storedLists.findAcross([invited]))[0]);
        if (isAccepted(invited)) return accept ? ok(list) : err(ACCEPTED);
        if (accept) yield* ensure(transaction.actor.grants.length < MAX_JOINED, TOO_MANY_JOINED);
        yield* accept
          ? this.listMembers.admit(transaction, invited)
          : this.listMembers.dismiss(transaction, [invited]);
        return ok(accept ? list : null);
      });
    return this.membership(actor.id, id, 'invitation').andThen(({ ownerId }) =>
      this.transactions.run(actor, work, [ownerId]),
    );
  }

  /** The owner removes a member or withdraws an invitation, or a member leaves. Gives the list's id. */
  unshare(actor: Actor, id: string, user: string): ResultAsync<TodoListId, SharingError> {
    const work = (transaction: TodoTransaction, userId: UserId): ResultAsync<TodoListId, SharingError> =>
      steps(this, async function* () {
        const list = yield* this.lists.get(transaction.actor, id);
        if (userId !== actor.id) yield* transaction.actor.requireOwner(list);
        yield* ensure(userId !== list.ownerId, OWNER_STAYS);
        yield* this.listMembers.dismiss(transaction, [yield* this.membership(userId, id, 'member')]);
        return ok(list.id);
      });
    return steps(this, async function* () {
      const [{ ownerId }, userId] = [yield* this.lists.get(actor, id), yield* parseId('user', user)];
      return await this.transactions.run(actor, (transaction) => work(transaction, userId), [
        ownerId,
        userId,
      ]);
    });
  }

  private invite(
    transaction: TodoTransaction,
    grant: Grant,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    return steps(this, async function* () {
      const sent = yield* this.members.ofOwner(grant.ownerId);
      yield* ensure(sent.filter(({ listId }) => listId === grant.listId).length < MAX_MEMBERS, FULL);
      const received = openBySender(yield* this.members.ofUser(grant.userId));
      yield* ensure((received.get(grant.ownerId) ?? 0) < MAX_INVITATIONS_PER_SENDER, TOO_MANY_FROM_ONE);
      const openSent = sent.filter((member) => !isAccepted(member)).length;
      const openReceived = [...received.values()].reduce((total, count) => total + count, 0);
      yield* ensure(Math.max(openSent, openReceived) < MAX_INVITATIONS, TOO_MANY_OPEN);
      transaction.announce('lists', grant);
      return await this.members.save({ ...grant, invitedAt: transaction.now, acceptedAt: null });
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
