import { createHook } from '../../platform/hooks/hook.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';

/** Marks a method that ends what the old password gave access to, in the transaction that changes or resets it. */
export const OnPasswordChanged = createHook<(user: UserId) => Stored<unknown>>();
