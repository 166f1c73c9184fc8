import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import type { StoreUnavailable } from '../../../platform/core/errors.js';
import { mapping, type Stored } from '../../../platform/core/results.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../../platform/core/unit-of-work.js';
import { Reach, type Grant, type Home, type ListHome } from './reach.js';

/** What a feature that shares lists tells the todos. */
export interface Grants {
  /** In one lookup: the user's grants, and whether a list of their own has a member. */
  to(user: UserId): Stored<{ grants: Grant[]; shares: boolean }>;
  of(lists: readonly ListHome[]): Stored<Grant[]>;
}

type Attempt<Value> = { readonly value: Value } | { readonly missing: readonly UserId[] };

/** Finds out an actor's reach. Until grants are registered that is their own, and costs nothing. */
@Injectable()
export class TodoAccess {
  private grants: Grants | undefined;

  constructor(@Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork) {}

  register(grants: Grants): void {
    this.grants = grants;
  }

  reachOf(actor: Actor): Stored<Reach> {
    return actor instanceof Reach ? okAsync(actor) : this.lookUp(actor);
  }

  /** Enough to follow relations from these records, which never lead to another owner. */
  reachFrom(actor: Actor, records: readonly { readonly ownerId: UserId }[]): Stored<Reach> {
    return records.every(({ ownerId }) => ownerId === actor.id)
      ? okAsync(new Reach(actor))
      : this.reachOf(actor);
  }

  membersOf(reach: Reach, homes: readonly Home[]): Stored<Grant[]> {
    const lists = homes.filter(
      (home): home is ListHome => home.listId !== null && (reach.mayShare || home.ownerId !== reach.id),
    );
    return this.grants && lists.length > 0 ? this.grants.of(lists) : okAsync([]);
  }

  /** Who may write there. Undefined if sharing is left out, as a list's members are then unknown. */
  writersOf(reach: Reach, home: Home): Stored<UserId[] | undefined> {
    if (!this.grants) return okAsync(undefined);
    return this.membersOf(reach, [home]).map((members) => [
      home.ownerId,
      ...members.filter(({ role }) => role === 'EDITOR').map(({ userId }) => userId),
    ]);
  }

  /**
   * Runs a unit of work under the locks of the actor, of `others`, and of each owner whose todos the actor may
   * change. A grant changes only under its user's lock, so the reach holds until the end.
   */
  locked<Value, Error>(
    actor: Actor,
    work: (reach: Reach) => ResultAsync<Value, Error>,
    others: readonly UserId[] = [],
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const held = [actor.id, ...others];
    const attempt = (reach: Reach): ResultAsync<Attempt<Value>, Error> => {
      const missing = reach.grants
        .filter(({ role, ownerId }) => role === 'EDITOR' && !held.includes(ownerId))
        .map(({ ownerId }) => ownerId);
      // Taking them now would be out of order, so it lets go and starts again.
      return missing.length > 0 ? okAsync({ missing }) : work(reach).andThen((value) => ok({ value }));
    };
    return runLocking(this.unitOfWork, held, () => this.lookUp(actor).andThen(attempt)).andThen((done) =>
      'value' in done ? ok(done.value) : this.locked(actor, work, [...others, ...done.missing]),
    );
  }

  private lookUp(actor: Actor): Stored<Reach> {
    if (!this.grants) return okAsync(new Reach(actor, [], false));
    return this.grants
      .to(actor.id)
      .andThen(mapping(({ grants, shares }) => new Reach(actor, grants, shares)));
  }
}
