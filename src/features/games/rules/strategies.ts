import {
  boardOf,
  completesLine,
  FIELDS,
  freeFields,
  opposite,
  turnOf,
  winnerOf,
  type Field,
  type Moves,
  type Piece,
} from './board.js';

export const LEVELS = ['RANDOM', 'TACTICAL', 'PERFECT'] as const;
export type ComputerLevel = (typeof LEVELS)[number];

/** Gives the moves that a level holds to be equally good, for the piece whose turn it is. */
type Strategy = (moves: Moves, piece: Piece) => Field[];

function tactical(moves: Moves, piece: Piece): Field[] {
  const free = freeFields(moves);
  const completing = (whose: Piece): Field[] => free.filter((field) => completesLine(moves, whose, field));
  return [completing(piece), completing(opposite(piece))].find((fields) => fields.length > 0) ?? free;
}

/** Caches the value of each position. The game has only 5,478, so nothing is ever evicted. */
const values = new Map<string, number>();

/** Rates a position for the side that just moved, given best play. Wins are above zero, quick ones most. */
function valueOf(moves: Moves): number {
  if (winnerOf(moves)) return 1 + FIELDS.length - moves.length;
  if (moves.length === FIELDS.length) return 0;
  const position = boardOf(moves).join();
  const value =
    values.get(position) ?? -Math.max(...freeFields(moves).map((field) => valueOf([...moves, field])));
  values.set(position, value);
  return value;
}

function perfect(moves: Moves): Field[] {
  const rated = freeFields(moves).map((field) => ({ field, value: valueOf([...moves, field]) }));
  const best = Math.max(...rated.map(({ value }) => value));
  return rated.filter(({ value }) => value === best).map(({ field }) => field);
}

const STRATEGIES: Record<ComputerLevel, Strategy> = {
  RANDOM: freeFields,
  TACTICAL: tactical,
  PERFECT: perfect,
};

/** Returns the moves that a level would choose among, or none once the game is over. */
export function goodMoves(level: ComputerLevel, moves: Moves): Field[] {
  const piece = turnOf(moves);
  return piece ? STRATEGIES[level](moves, piece) : [];
}
