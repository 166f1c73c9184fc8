import { err, ok, type Result } from 'neverthrow';

export type Piece = 'CROSS' | 'NOUGHT';

/** The fields of the board are numbered from 1 to 9, row by row. */
export type Field = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
export const FIELDS: readonly Field[] = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** A game is its moves, and everything else follows from them. CROSS starts. */
export type Moves = readonly Field[];

export type MoveError = 'over' | 'taken';

const LINES: readonly (readonly Field[])[] = [
  [1, 2, 3],
  [4, 5, 6],
  [7, 8, 9],
  [1, 4, 7],
  [2, 5, 8],
  [3, 6, 9],
  [1, 5, 9],
  [3, 5, 7],
];

export function toField(value: number): Field | undefined {
  return FIELDS.find((field) => field === value);
}

export function opposite(piece: Piece): Piece {
  return piece === 'CROSS' ? 'NOUGHT' : 'CROSS';
}

function pieceOfMove(index: number): Piece {
  return index % 2 === 0 ? 'CROSS' : 'NOUGHT';
}

export function pieceAt(moves: Moves, field: Field): Piece | null {
  return moves.includes(field) ? pieceOfMove(moves.indexOf(field)) : null;
}

export function boardOf(moves: Moves): (Piece | null)[] {
  return FIELDS.map((field) => pieceAt(moves, field));
}

export function freeFields(moves: Moves): Field[] {
  return FIELDS.filter((field) => !moves.includes(field));
}

/** Says whether this piece would have three in a row if it also held this field. */
export function completesLine(moves: Moves, piece: Piece, field: Field): boolean {
  return LINES.some(
    (line) => line.includes(field) && line.every((each) => each === field || pieceAt(moves, each) === piece),
  );
}

/** Returns the winner, if any. Only the last move needs checking, since a win ends the game. */
export function winnerOf(moves: Moves): Piece | null {
  const [last, piece] = [moves.at(-1), pieceOfMove(moves.length - 1)];
  return last !== undefined && completesLine(moves, piece, last) ? piece : null;
}

/** Returns the piece that moves next, or null once the game is over. */
export function turnOf(moves: Moves): Piece | null {
  return moves.length === FIELDS.length || winnerOf(moves) ? null : pieceOfMove(moves.length);
}

export function play(moves: Moves, field: Field): Result<Moves, MoveError> {
  if (turnOf(moves) === null) return err('over');
  return moves.includes(field) ? err('taken') : ok([...moves, field]);
}
