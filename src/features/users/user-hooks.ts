import { Injectable } from '@nestjs/common';
import { createHook } from '../../platform/hooks/hook.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import type { UserId } from '../../platform/identity/actor.js';
import { type Stored, together } from '../../platform/results/results.js';
import type { User } from './user.js';

type UserHandler = (user: UserId) => Stored<unknown>;

/** Marks a method that removes a feature's records of a user, in the transaction that deletes the user. */
export const OnUserDeleted = createHook<UserHandler>();

/** Marks a method that passes a user's things on to others, before any `OnUserDeleted` method removes them. */
export const BeforeUserDeleted = createHook<UserHandler>();

/** Marks a method that gives the other users whose records a deletion will change, so that they are locked too. */
export const LocksForUserDeletion = createHook<(user: UserId) => Stored<UserId[]>>();

/** Marks a method that is called in the transaction in which a user changes their time zone. */
export const OnTimeZoneChanged = createHook<(user: User) => Stored<unknown>>();

/** Runs the hooks through which other features take part in deleting a user. */
@Injectable()
export class UserDeletions {
  constructor(private readonly hooks: Hooks = new Hooks()) {}

  /** Gives the user, and the others whose locks the deletion needs. */
  concerned(user: UserId): Stored<UserId[]> {
    return together(this.hooks.of(LocksForUserDeletion).map(({ run }) => run(user))).map((all) => [
      user,
      ...all.flat(),
    ]);
  }

  prepare(user: UserId): Stored<unknown> {
    return this.hooks.call(BeforeUserDeleted, user).andThen(() => this.hooks.call(OnUserDeleted, user));
  }
}
