import type { UserId } from '../../platform/identity/actor.js';
import type { Slice } from '../../platform/paging/paging.js';
import type { Stored } from '../../platform/results/results.js';
import { token } from '../../layer/index.js';
import type { Game, GameId, GameStatus } from './game.js';

/** A game belongs to both of its players. Where `status` is undefined, all count. */
export interface GameRepository {
  find(player: UserId, id: GameId): Stored<Game | undefined>;
  /** Newest first. */
  list(player: UserId, status: GameStatus | undefined, slice: Slice<GameId>): Stored<Game[]>;
  count(player: UserId, status: GameStatus | undefined): Stored<number>;
  insert(game: Game): Stored<unknown>;
  /** Saves the moves and the result. Gives false, and changes nothing, unless the game is on and has just these moves. */
  update(game: Game, expectedMoves: Game['moves']): Stored<boolean>;
  /** Empties the player's seats, and removes the games in which nobody is left. */
  removePlayer(player: UserId): Stored<unknown>;
}
export const GAME_REPOSITORY = token<GameRepository>('GameRepository');
