import { seededRandom } from '../../../platform/random/random.js';
import {
  boardOf,
  completesLine,
  FIELDS,
  freeFields,
  opposite,
  play,
  turnOf,
  winnerOf,
  type Moves,
  type Piece,
} from './board.js';
import { computerOpponent } from './opponent.js';
import { goodMoves } from './strategies.js';

const successors = (moves: Moves) =>
  FIELDS.flatMap((field) =>
    play(moves, field).match(
      (next) => [next],
      () => [],
    ),
  );

/** Each position that the rules allow, with one way to reach it and the number of games that go on from it. */
const positions = new Map<string, { moves: Moves; games: number }>();
function gamesFrom(moves: Moves): number {
  const key = boardOf(moves).join();
  if (!positions.has(key)) {
    positions.set(key, {
      moves,
      games: successors(moves).reduce((sum, next) => sum + gamesFrom(next), 0) || 1,
    });
  }
  return positions.get(key)!.games;
}
const games = gamesFrom([]);
const all = [...positions.values()].map(({ moves }) => moves);
const open = all.filter((moves) => turnOf(moves) !== null);

it('gives the known counts of positions, final boards and games', () => {
  const final = all.filter((moves) => turnOf(moves) === null);
  const wonBy = (piece: Piece | null) => final.filter((moves) => winnerOf(moves) === piece).length;
  expect([all.length, final.length, wonBy('CROSS'), wonBy('NOUGHT'), wonBy(null), games]).toEqual([
    5478, 958, 626, 316, 16, 255_168,
  ]);
});

it('takes a win on the ninth move as a win', () => {
  expect(winnerOf([1, 2, 3, 4, 5, 6, 8, 7, 9])).toBe('CROSS');
});

it.each(['CROSS', 'NOUGHT'] as const)(
  'never loses as PERFECT with %s, whatever is played and whichever move it draws',
  (piece) => {
    const winners = new Set<Piece | null>();
    const explore = (moves: Moves): void => {
      const turn = turnOf(moves);
      if (turn === null) winners.add(winnerOf(moves));
      else
        for (const field of turn === piece ? goodMoves('PERFECT', moves) : freeFields(moves))
          explore([...moves, field]);
    };
    explore([]);
    expect(winners).toEqual(new Set([piece, null]));
  },
);

it('takes a win at once as PERFECT and TACTICAL, and otherwise blocks as TACTICAL', () => {
  for (const moves of open) {
    const piece = turnOf(moves)!;
    const wins = freeFields(moves).filter((field) => winnerOf([...moves, field]) === piece);
    const blocks = freeFields(moves).filter((field) => completesLine(moves, opposite(piece), field));
    if (wins.length > 0) expect(goodMoves('PERFECT', moves)).toEqual(wins);
    expect(goodMoves('TACTICAL', moves)).toEqual(
      wins.length > 0 ? wins : blocks.length > 0 ? blocks : freeFields(moves),
    );
  }
});

it('varies among equally good moves', () => {
  const opponent = computerOpponent(seededRandom(1));
  const replies = (level: 'PERFECT' | 'RANDOM') =>
    new Set(Array.from({ length: 100 }, () => opponent.choose(level, [5])));
  expect([replies('PERFECT'), replies('RANDOM')]).toEqual([new Set([1, 3, 7, 9]), new Set(freeFields([5]))]);
});
