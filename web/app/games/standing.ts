import type { GameFragment, Piece } from '../generated.js';

export const SYMBOLS: Record<Piece, string> = { CROSS: 'X', NOUGHT: 'O' };

interface Standing {
  readonly piece: Piece;
  readonly opponent: string;
  readonly words: string;
}

/** A game as one of its players sees it. */
export function standingOf(game: GameFragment, myId: string): Standing {
  const piece = game.cross?.id === myId ? 'CROSS' : 'NOUGHT';
  const other = piece === 'CROSS' ? game.nought : game.cross;
  const opponent = game.computer
    ? `Computer (${game.computer.toLowerCase()})`
    : (other?.alias ?? 'A deleted user');
  const won = game.winner === piece;
  const words = {
    ONGOING: game.turn === piece ? 'Your turn' : 'Their turn',
    WON: won ? 'You won' : 'You lost',
    DRAWN: 'A draw',
    RESIGNED: won ? 'They resigned' : 'You resigned',
  };
  return { piece, opponent, words: words[game.status] };
}

const LINES = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
  [0, 3, 6],
  [1, 4, 7],
  [2, 5, 8],
  [0, 4, 8],
  [2, 4, 6],
];

/** The fields of three in a row, from 0. */
export function winningFields({ board, winner }: GameFragment): number[] {
  return LINES.filter((line) => winner && line.every((field) => board[field] === winner)).flat();
}
