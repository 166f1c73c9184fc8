import { token } from '../../../layer/token.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';

/** Stores which users have opted out of the leaderboards. */
export interface AbsenceRepository {
  among(users: readonly UserId[]): Stored<UserId[]>;
  set(user: UserId, isAbsent: boolean): Stored<unknown>;
}

export const ABSENCE_REPOSITORY = token<AbsenceRepository>('AbsenceRepository');
