import { placeAfter, POSITION_GAP } from './positions.js';

it.each([
  ['right after one todo', () => 0],
  ['right before one todo', (moves: number) => moves],
  ['into the middle of the last ones', (moves: number) => moves >> 1],
])('keeps the order, and shifts few neighbours, in 5,000 moves %s', (_, indexAfter) => {
  const positions = [0, POSITION_GAP, 2 * POSITION_GAP];
  let shifts = 0;
  for (let moves = 0; moves < 5000; moves += 1) {
    const index = indexAfter(moves);
    const { position, shifted } = placeAfter(positions[index]!, positions.slice(index + 1), true)!;
    positions.splice(index + 1, shifted.length, position, ...shifted);
    shifts += shifted.length;
  }
  expect(
    positions.every(
      (position, index) => Number.isSafeInteger(position) && position > (positions[index - 1] ?? -1),
    ),
  ).toBe(true);
  expect(shifts / 5000).toBeLessThan(20);
});

it('asks for more followers until it sees room', () => {
  expect(placeAfter(0, [1, 2], false)).toBeUndefined();
  expect(placeAfter(0, [1, 2, 40], false)).toEqual({ position: 10, shifted: [20, 30] });
});
