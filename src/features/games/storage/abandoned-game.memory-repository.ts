import { okAsync } from 'neverthrow';
import type { Stored } from '../../../platform/results/results.js';
import type { AbandonedGameRepository } from '../abandoned-game.repository.js';

/** The memory store has no foreign keys, so it never empties a seat by itself. */
export class MemoryAbandonedGameRepository implements AbandonedGameRepository {
  settle(): Stored<number> {
    return okAsync(0);
  }
}
