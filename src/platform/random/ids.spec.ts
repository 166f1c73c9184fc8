import { version } from 'uuid';
import { uuidV7Ids } from './ids.js';

it('makes version 7 ids that sort in the order of their making, each with a random end', () => {
  const ids = Array.from({ length: 2000 }, () => uuidV7Ids.next());
  expect(ids.toSorted()).toEqual(ids);
  expect([new Set(ids.map(version)), new Set(ids.map((id) => id.slice(-10))).size]).toEqual([
    new Set([7]),
    2000,
  ]);
});
