import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../layer/index.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import { accessTopic, EVENT_BUS, type EventBus, type Topic } from '../../platform/events/event-bus.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import {
  type Actor,
  requireAdmin,
  requireSelfOrAdmin,
  type Role,
  type UserId,
} from '../../platform/identity/actor.js';
import { pagerById, type PageRequest, type PageResult } from '../../platform/paging/paging.js';
import { parseId } from '../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import { storableText, validate, withChanges } from '../../platform/text/validation.js';
import { OnTimeZoneChanged, UserDeletions } from './user-hooks.js';
import {
  ADMINS_LOCK,
  aliasTaken,
  type Player,
  type User,
  type UserChanges,
  userChangesSchema,
} from './user.js';
import { USER_REPOSITORY, type UserRepository } from './user.repository.js';

type AccessError = Forbidden | NotFound | StoreUnavailable;

/** Announces that a user was renamed or deleted. */
export const PLAYERS_TOPIC: Topic<null> = 'players';

const pager = pagerById<'user', User>('users');
const LAST_ADMIN = conflict('The last admin must stay. Make someone else an admin first.');

@Injectable()
export class UserService {
  constructor(
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    private readonly deletions: UserDeletions,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  get(actor: Actor, id: string): ResultAsync<User, AccessError> {
    return parseId('user', id)
      .andThen((userId) => requireSelfOrAdmin(actor, userId))
      .asyncAndThen((userId) => this.users.find(userId))
      .andThen(found('user'));
  }

  page(actor: Actor, request: PageRequest): PageResult<User, Forbidden> {
    return requireAdmin(actor).asyncAndThen(() =>
      pager.page(
        request,
        (slice) => this.users.list(slice),
        () => this.users.count(),
      ),
    );
  }

  players(ids: readonly UserId[]): Stored<Player[]> {
    return this.users.findMany(ids).map((users) => users.map(({ id, alias }) => ({ id, alias })));
  }

  /** Finds a player by alias. A validation error names `path` as the input field. */
  playerByAlias(
    alias: string,
    path = 'alias',
  ): ResultAsync<Player | undefined, InvalidInput | StoreUnavailable> {
    return validate(z.object({ [path]: storableText }), { [path]: alias })
      .asyncAndThen(() => this.users.findAccountByAlias(alias))
      .map((account) => account && { id: account.user.id, alias: account.user.alias });
  }

  /** Decides whose records to show: the actor's, or those of `alias`. Only an admin may name another. */
  subjectOf(actor: Actor, alias?: string | null): ResultAsync<UserId, AccessError | InvalidInput> {
    if (alias == null) return okAsync(actor.id);
    return this.playerByAlias(alias)
      .andThrough((player) => (player?.id === actor.id ? ok() : requireAdmin(actor)))
      .andThen(found('user'))
      .map((player) => player.id);
  }

  update(
    actor: Actor,
    id: string,
    input: UserChanges,
  ): ResultAsync<User, AccessError | InvalidInput | Conflict> {
    return this.withUser(actor, id, (user) =>
      steps(this, async function* () {
        const saved = yield* this.save(withChanges(user, yield* validate(userChangesSchema, input)));
        if (saved.alias !== user.alias) yield* this.events.publish(PLAYERS_TOPIC, null);
        if (saved.timeZone !== user.timeZone) yield* this.hooks.call(OnTimeZoneChanged, saved);
        return ok(saved);
      }),
    );
  }

  setRole(actor: Actor, id: string, role: Role): ResultAsync<User, AccessError | Conflict> {
    const change = (user: User): ResultAsync<User, Conflict | StoreUnavailable> =>
      this.save({ ...user, role }).andThrough(() => this.requireAnAdminLeft(user));
    return requireAdmin(actor).asyncAndThen(() =>
      this.unitOfWork.run(ADMINS_LOCK, () => this.withUser(actor, id, change)),
    );
  }

  remove(actor: Actor, id: string): ResultAsync<UserId, AccessError | Conflict> {
    const remove = (user: User): ResultAsync<UserId, Conflict | StoreUnavailable> =>
      steps(this, async function* () {
        yield* this.deletions.prepare(user.id);
        yield* this.users.remove(user.id);
        yield* this.requireAnAdminLeft(user);
        yield* this.events.publish(accessTopic(user.id), null);
        yield* this.events.publish(PLAYERS_TOPIC, null);
        return ok(user.id);
      });
    return this.unitOfWork.run(ADMINS_LOCK, () =>
      this.get(actor, id)
        .andThen((user) => this.deletions.concerned(user.id))
        .andThen((users) => runLocking(this.unitOfWork, users, () => this.get(actor, id).andThen(remove))),
    );
  }

  private withUser<Value, Error>(
    actor: Actor,
    id: string,
    work: (user: User) => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | AccessError> {
    return parseId('user', id).asyncAndThen((userId) =>
      this.unitOfWork.run(userId, () => this.get(actor, userId).andThen(work)),
    );
  }

  private save(user: User): ResultAsync<User, Conflict | StoreUnavailable> {
    return this.users
      .update(user)
      .andThen((saved) => ensure(saved, aliasTaken()))
      .map(() => user);
  }

  /** Fails if no admin is left. It runs after the change, so that its error rolls the change back. */
  private requireAnAdminLeft(changed: User): ResultAsync<void, Conflict | StoreUnavailable> {
    if (changed.role !== 'ADMIN') return okAsync();
    return this.users.countAdmins().andThen((admins) => ensure(admins > 0, LAST_ADMIN));
  }
}
