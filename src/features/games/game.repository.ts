import type { UserId } from '../../platform/identity/actor.js';
import type { Slice } from '../../platform/paging/paging.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Game, GameId, GameStatus } from './game.js';

/** Stores games, each of which belongs to both players. An undefined `status` matches every game. */
export interface GameRepository {
  find(player: UserId, id: GameId): Stored<Game | undefined>;
  /** Lists the player's games, newest first. */
  list(player: UserId, status: GameStatus | undefined, slice: Slice<GameId>): Stored<Game[]>;
  count(player: UserId, status: GameStatus | undefined): Stored<number>;
  insert(game: Game): Stored<unknown>;
  /** Saves the moves and result. Returns false unless the stored game is ongoing with `expectedMoves`. */
  update(game: Game, expectedMoves: Game['moves']): Stored<boolean>;
  /** Empties the player's seats, and removes the games in which nobody is left. */
  removePlayer(player: UserId): Stored<unknown>;
}
export const GAME_REPOSITORY = token<GameRepository>('GameRepository');
