import type { Slice } from '../../paging/paging.js';

export type SortKey = readonly (string | number)[];

function compareKeys(a: SortKey, b: SortKey): number {
  for (const [index, left] of a.entries()) {
    const right = b[index] ?? left;
    if (left !== right) return left < right ? -1 : 1;
  }
  return 0;
}

/** Does in memory what `WHERE key > after ORDER BY key LIMIT limit` does. */
export function sliceBy<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => SortKey,
  direction: 'ASC' | 'DESC',
  { after, limit }: Slice<SortKey>,
): Row[] {
  const sign = direction === 'ASC' ? 1 : -1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .filter(({ key }) => after === undefined || sign * compareKeys(key, after) > 0)
    .sort((a, b) => sign * compareKeys(a.key, b.key))
    .slice(0, limit)
    .map(({ row }) => row);
}

export function sliceById<Row extends { readonly id: string }>(
  rows: readonly Row[],
  direction: 'ASC' | 'DESC',
  { after, limit }: Slice<string>,
): Row[] {
  return sliceBy(rows, (row) => [row.id], direction, { limit, after: after === undefined ? after : [after] });
}
