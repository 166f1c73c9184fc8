import type { Result } from 'neverthrow';
import type { Actor, Role, UserId } from '../../../platform/identity/actor.js';
import { forbidden, type Forbidden } from '../../../platform/results/errors.js';
import { ensure } from '../../../platform/results/results.js';
import type { TodoList, TodoListId } from './todo-list.js';

export type ListRole = 'OWNER' | 'EDITOR' | 'VIEWER';

/** Where a todo is, which is all that decides who may see it. */
export interface TodoLocation {
  readonly ownerId: UserId;
  readonly listId: TodoListId | null;
}

export interface ListLocation extends TodoLocation {
  readonly listId: TodoListId;
}

/** A user's part in a list of someone else's. */
export interface Grant extends ListLocation {
  readonly userId: UserId;
  readonly role: Exclude<ListRole, 'OWNER'>;
  /** The number of the last entry in the owner's journal when the user joined. */
  readonly since: number;
}

/** The part of one owner's records that a user sees: all, or those of some lists. */
export interface Scope {
  readonly ownerId: UserId;
  readonly listIds?: readonly TodoListId[];
}

export function locationOf({ ownerId, id }: TodoList): ListLocation {
  return { ownerId, listId: id };
}

export function inboxOf(ownerId: UserId): TodoLocation {
  return { ownerId, listId: null };
}

const VIEW_ONLY = forbidden('You may not change what is in that list.');
const OWNER_ONLY = forbidden("Only the list's owner may do this.");

/**
 * Decides all access to todos and lists. It is an actor with their grants of one moment, and a service that is
 * given one looks nothing up again.
 */
export class Permissions implements Actor {
  readonly id: UserId;
  readonly role: Role;
  readonly timeZone: string;

  constructor(
    actor: Actor,
    readonly grants: readonly Grant[] = [],
    /** It is false only if it is certain that none of the user's own lists has a member. */
    readonly mayShare = true,
  ) {
    this.id = actor.id;
    this.role = actor.role;
    this.timeZone = actor.timeZone;
  }

  /** Gives what the user sees of each owner, beginning with themselves. */
  get scopes(): Scope[] {
    const lists = new Map<UserId, TodoListId[]>();
    for (const { ownerId, listId } of this.grants)
      lists.set(ownerId, [...(lists.get(ownerId) ?? []), listId]);
    return [{ ownerId: this.id }, ...Array.from(lists, ([ownerId, listIds]) => ({ ownerId, listIds }))];
  }

  grantAt({ ownerId, listId }: TodoLocation): Grant | undefined {
    return this.grants.find((grant) => grant.listId === listId && grant.ownerId === ownerId);
  }

  roleAt(location: TodoLocation): ListRole | undefined {
    return location.ownerId === this.id ? 'OWNER' : this.grantAt(location)?.role;
  }

  canRead(location: TodoLocation): boolean {
    return this.roleAt(location) !== undefined;
  }

  canWrite(location: TodoLocation): boolean {
    return (this.roleAt(location) ?? 'VIEWER') !== 'VIEWER';
  }

  requireWrite(location: TodoLocation): Result<void, Forbidden> {
    return ensure(this.canWrite(location), VIEW_ONLY);
  }

  requireOwner({ ownerId }: TodoList): Result<void, Forbidden> {
    return ensure(ownerId === this.id, OWNER_ONLY);
  }
}
