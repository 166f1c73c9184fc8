import { createHook } from '../../platform/hooks/hook.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import type { TodoList } from '../todos/index.js';

/** Marks a method that is called in the transaction in which `by` invites a user to a list. */
export const OnInvitation = createHook<(user: UserId, list: TodoList, by: UserId) => Stored<unknown>>();
