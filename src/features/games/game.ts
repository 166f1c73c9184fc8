import { err, ok, type Result } from 'neverthrow';
import type { UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import { conflict, type Conflict } from '../../platform/results/errors.js';
import type { Id } from '../../platform/random/ids.js';
import { opposite, play, turnOf, winnerOf, type Field, type Moves, type Piece } from './rules/board.js';
import type { ComputerLevel } from './rules/strategies.js';

export type GameId = Id<'game'>;
export type GameStatus = 'ONGOING' | 'WON' | 'DRAWN' | 'RESIGNED';

export interface Game {
  readonly id: GameId;
  /** A player's id is null for the computer, or for a user who has been deleted. */
  readonly crossId: UserId | null;
  readonly noughtId: UserId | null;
  readonly computer: ComputerLevel | null;
  readonly moves: Moves;
  readonly status: GameStatus;
  readonly winner: Piece | null;
  readonly createdAt: Instant;
}

const OVER = conflict('The game is over.');
const NOT_YOUR_TURN = conflict('It is not your turn.');

export function playersOf({ crossId, noughtId }: Game): UserId[] {
  return [crossId, noughtId].filter((id) => id !== null);
}

/** Returns the piece of a user, who must be one of the game's players. */
export function pieceOf(game: Game, player: UserId): Piece {
  return game.crossId === player ? 'CROSS' : 'NOUGHT';
}

export function withoutPlayer(game: Game, player: UserId): Game {
  return pieceOf(game, player) === 'CROSS' ? { ...game, crossId: null } : { ...game, noughtId: null };
}

export function turnIn(game: Game): Piece | null {
  return game.status === 'ONGOING' ? turnOf(game.moves) : null;
}

export function withMoves(game: Game, moves: Moves): Game {
  const winner = winnerOf(moves);
  return { ...game, moves, winner, status: winner ? 'WON' : turnOf(moves) ? 'ONGOING' : 'DRAWN' };
}

export function move(game: Game, piece: Piece, field: Field): Result<Game, Conflict> {
  if (game.status !== 'ONGOING') return err(OVER);
  if (turnIn(game) !== piece) return err(NOT_YOUR_TURN);
  return play(game.moves, field)
    .map((moves) => withMoves(game, moves))
    .mapErr(() => conflict(`Field ${field} is taken.`));
}

export function resign(game: Game, piece: Piece): Result<Game, Conflict> {
  return game.status === 'ONGOING' ? ok({ ...game, status: 'RESIGNED', winner: opposite(piece) }) : err(OVER);
}
