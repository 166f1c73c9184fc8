import { token } from '../../layer/index.js';
import type { Stored } from '../../platform/results/results.js';

/** Finds the games in which a foreign key has emptied a seat, as their player was deleted while games were left out. */
export interface AbandonedGameRepository {
  /** Removes up to `limit` games that have no player, and resigns as many for the missing one. Returns how many in all. */
  settle(limit: number): Stored<number>;
}
export const ABANDONED_GAME_REPOSITORY = token<AbandonedGameRepository>('AbandonedGameRepository');
