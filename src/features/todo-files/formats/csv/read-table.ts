import type { Reading } from '../../format.js';
import type { Header } from './header.js';
import type { Shapes } from './rejoin.js';
import { PAUSE } from '../../../../platform/text/reading.js';
import { tableRows, type TableRow } from './table.js';

export interface RowReader<Field extends string> {
  /** Sees a row in the first pass, and tells whether it is a todo. */
  observe(row: TableRow<Field>): boolean;
  read(row: TableRow<Field>): Promise<Reading[]>;
  /** Gives what was held back for rows that might follow. */
  finish?(): Reading[];
}

/** A running count lets a file with millions of rows be refused before they are all counted. */
const ROWS_BETWEEN_COUNTS = 65_536;
const ROWS_BETWEEN_PAUSES = 128;

/** Goes through a table twice: a date can't be read before its whole column has been seen. */
export async function* readTable<Field extends string>(
  text: string,
  header: Header<Field>,
  shapes: Shapes<Field>,
  reader: RowReader<Field>,
): AsyncGenerator<Reading, void, void> {
  let [rows, todos] = [0, 0];
  for (const row of tableRows(text, header, shapes)) {
    if (row.kind === 'failure') return yield row;
    if (row.kind === 'pause' || ++rows % ROWS_BETWEEN_PAUSES === 0) yield PAUSE;
    if (row.kind !== 'row' || !reader.observe(row)) continue;
    todos += 1;
    if (todos % ROWS_BETWEEN_COUNTS === 0) yield { kind: 'size', todos };
  }
  yield { kind: 'size', todos };

  for (const row of tableRows(text, header, shapes)) {
    for (const reading of row.kind === 'row' ? await reader.read(row) : [row]) {
      yield reading;
      if (reading.kind === 'failure') return;
    }
    if (++rows % ROWS_BETWEEN_PAUSES === 0) yield PAUSE;
  }
  yield* reader.finish?.() ?? [];
}
