import { randomInteger, type Random } from '../../../platform/random/random.js';
import { token } from '../../../layer/index.js';
import { turnOf, type Field, type Moves, type Piece } from './board.js';
import { goodMoves, type ComputerLevel } from './strategies.js';

export interface Opponent {
  /** Chooses a free field. It is called only while the game is ongoing. */
  choose(level: ComputerLevel, moves: Moves): Field;
}
export const OPPONENT = token<Opponent>('Opponent');

export function computerOpponent(random: Random): Opponent {
  return {
    choose(level, moves): Field {
      const fields = goodMoves(level, moves);
      return fields[randomInteger(random, 0, fields.length - 1)] as Field;
    },
  };
}

/** Adds the computer's move if the game is on and it is not the player's turn. */
export function withReply(moves: Moves, player: Piece, level: ComputerLevel, opponent: Opponent): Moves {
  return (turnOf(moves) ?? player) === player ? moves : [...moves, opponent.choose(level, moves)];
}
