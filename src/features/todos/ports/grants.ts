import { createHook } from '../../../platform/hooks/hook.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Grant, ListLocation } from '../model/permissions.js';

/** Tells todos who has been let into which list. */
export interface Grants {
  /** Gives in one lookup the user's grants, and whether a list of their own has a member. */
  to(user: UserId): Stored<{ grants: Grant[]; shares: boolean }>;
  of(lists: readonly ListLocation[]): Stored<Grant[]>;
}

/** Marks the method that gives the `Grants` of the feature which shares lists. There may be one such feature. */
export const ProvidesGrants = createHook<() => Grants>();
