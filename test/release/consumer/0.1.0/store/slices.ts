import type { Slice } from 'strata-server';

type Key = readonly (string | number)[];
type Direction = 'ascending' | 'descending';

export const ALL = { limit: Infinity };

function compare(one: Key, other: Key): number {
  const index = one.findIndex((part, place) => part !== other[place]);
  if (index === -1) return 0;
  return one[index]! < other[index]! ? -1 : 1;
}

export function sliceBy<Row>(
  rows: Row[],
  keyOf: (row: Row) => Key,
  direction: Direction,
  { after, limit }: Slice<Key>,
) {
  const sign = direction === 'ascending' ? 1 : -1;
  return rows
    .filter((row) => !after || sign * compare(keyOf(row), after) > 0)
    .sort((one, other) => sign * compare(keyOf(one), keyOf(other)))
    .slice(0, limit);
}

export function sliceById<Row extends { readonly id: string }>(
  rows: Row[],
  direction: Direction,
  { after, limit }: Slice<string>,
) {
  return sliceBy(rows, ({ id }) => [id], direction, { limit, after: after ? [after] : undefined });
}
