import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { parseId } from '../../../platform/random/ids.js';
import type { NotFound, StoreUnavailable } from '../../../platform/results/errors.js';
import { found, mapping, type Stored, together, type Values } from '../../../platform/results/results.js';
import { type Grant, type ListLocation, Permissions, type TodoLocation } from '../model/permissions.js';
import type { Todo, TodoId } from '../model/todo.js';
import { type Grants, ProvidesGrants } from '../ports/grants.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { VisibleTodos } from './visible-todos.js';

type Attempt<Value> = { readonly value: Value } | { readonly missing: readonly UserId[] };

/** Finds out what an actor may see and change. Without a feature that shares lists, that is their own, and costs nothing. */
@Injectable()
export class TodoAccess {
  constructor(
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly hooks: Hooks = new Hooks(),
  ) {}

  permissionsOf(actor: Actor): Stored<Permissions> {
    return actor instanceof Permissions ? okAsync(actor) : this.lookUp(actor);
  }

  /** Gives enough permissions to follow relations from these records, which never lead to another owner. */
  permissionsFor(actor: Actor, records: readonly { readonly ownerId: UserId }[]): Stored<Permissions> {
    return records.every(({ ownerId }) => ownerId === actor.id)
      ? okAsync(new Permissions(actor))
      : this.permissionsOf(actor);
  }

  /** Reads a todo that the actor may see. For one of their own, it looks up no grants. */
  getTodo(actor: Actor, id: string): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return parseId('todo', id).asyncAndThen((todoId) =>
      this.todos.find(actor.id, todoId).andThen((own) => (own ? ok(own) : this.getShared(actor, todoId))),
    );
  }

  /** Gives the grants of all members of these lists. */
  membersOf(permissions: Permissions, locations: readonly TodoLocation[]): Stored<Grant[]> {
    const lists = locations.filter(
      (location): location is ListLocation =>
        location.listId !== null && (permissions.mayShare || location.ownerId !== permissions.id),
    );
    return (lists.length > 0 ? this.grants?.of(lists) : undefined) ?? okAsync([]);
  }

  /** Gives the users who may write there. It gives undefined if sharing is left out, as the members are then unknown. */
  writersOf(permissions: Permissions, location: TodoLocation): Stored<UserId[] | undefined> {
    if (!this.grants) return okAsync(undefined);
    return this.membersOf(permissions, [location]).map((members) => [
      location.ownerId,
      ...members.filter(({ role }) => role === 'EDITOR').map(({ userId }) => userId),
    ]);
  }

  /**
   * Runs a unit of work under the locks of the actor, of `others`, and of each owner whose todos the actor may change.
   * A grant changes only under its user's lock, so the permissions hold until the end. `read` starts further reads,
   * which go out together with the one for the grants.
   */
  locked<Value, Error, const Reads extends readonly (Stored<unknown> | undefined)[] = []>(
    actor: Actor,
    work: (permissions: Permissions, read: Values<Reads>) => ResultAsync<Value, Error>,
    others: readonly UserId[] = [],
    read?: () => Reads,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const held = [actor.id, ...others];
    const attempt = ([known, ...values]: [Permissions, ...unknown[]]): ResultAsync<Attempt<Value>, Error> => {
      const missing = known.grants
        .filter(({ role, ownerId }) => role === 'EDITOR' && !held.includes(ownerId))
        .map(({ ownerId }) => ownerId);
      // Taking those locks now would be out of order, so it lets go and starts again.
      if (missing.length > 0) return okAsync({ missing });
      // Work that locks other users may make them members of the actor's lists.
      const permissions = others.length > 0 ? new Permissions(actor, known.grants) : known;
      return work(permissions, values as Values<Reads>).andThen((value) => ok({ value }));
    };
    const start = (): Stored<[Permissions, ...unknown[]]> =>
      together([this.lookUp(actor), ...((read?.() ?? []) as (Stored<unknown> | undefined)[])]);
    return runLocking(this.unitOfWork, held, () => start().andThen(attempt)).andThen((done) =>
      'value' in done ? ok(done.value) : this.locked(actor, work, [...others, ...done.missing], read),
    );
  }

  private get grants(): Grants | undefined {
    return this.hooks.of(ProvidesGrants).at(-1)?.run();
  }

  private lookUp(actor: Actor): Stored<Permissions> {
    return (
      this.grants
        ?.to(actor.id)
        .andThen(mapping(({ grants, shares }) => new Permissions(actor, grants, shares))) ??
      okAsync(new Permissions(actor, [], false))
    );
  }

  private getShared(actor: Actor, id: TodoId): ResultAsync<Todo, NotFound | StoreUnavailable> {
    return this.permissionsOf(actor)
      .andThen((permissions) =>
        permissions.grants.length > 0
          ? new VisibleTodos(this.todos, permissions).whole({ ids: [id] })
          : ok([]),
      )
      .andThen(([todo]) => found('todo')(todo));
  }
}
