import { columnsIn, isNearlyAll } from './cell-kinds.js';
import { firstRows, isSeparatorHint, isWrapping, SEARCHED_CHARACTERS, SEPARATORS } from './header.js';
import type { Row } from './rows.js';

/** Holds the first rows of a table that is recognised by its shape, and not by its header. */
export interface SteadyTable {
  readonly separator: string;
  readonly rows: readonly Row[];
  /** These rows stand above the table, such as a title or a comment. */
  readonly above: readonly Row[];
}

const SAMPLED_ROWS = 100;
const MAX_ROWS_ABOVE = 6;
const LIST_LINE = /^\s*(?:\([A-Z]\) |x \d{4}-|(?:[-*+•◦▪☐☑]|\d{1,3}[.)]|\[[ x]\])\s)|\sdue:\S/;

function tablesOf(text: string): SteadyTable[] {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  return SEPARATORS.map((separator) => {
    const all = firstRows(start, separator, SAMPLED_ROWS).filter((row) => !isWrapping(row));
    const first = Math.max(
      all.slice(0, MAX_ROWS_ABOVE + 1).findIndex(({ cells }) => cells.length > 1),
      0,
    );
    const isCut = start !== text && all.length < SAMPLED_ROWS;
    return { separator, above: all.slice(0, first), rows: all.slice(first, isCut ? -1 : undefined) };
  }).sort((one, other) => widthOf(other) - widthOf(one));
}

/** Gives the number of cells that nearly all rows have, or 0. */
function widthOf({ rows }: SteadyTable): number {
  const fits = ({ length }: Row): boolean =>
    isNearlyAll(rows.filter((row) => row.length === length).length, rows.length);
  return rows.find(fits)?.length ?? 0;
}

function isTable(table: SteadyTable): boolean {
  const { rows, above, separator } = table;
  const filled = columnsIn(rows).filter(({ cells }) => cells.length * 2 > rows.length);
  const lines = rows.map(({ cells }) => cells.join(separator));
  if (
    widthOf(table) < 2 ||
    filled.length < 2 ||
    lines.filter((line) => LIST_LINE.test(line)).length * 2 >= rows.length
  )
    return false;
  if (above.length > 0 && rows.length < 2) return false;
  if (
    columnsIn(rows.length > 1 ? rows.slice(1) : rows).some(
      ({ kind }) => kind === 'date' || (kind === 'flag' && rows.length > 2),
    )
  )
    return true;
  // People put a space after a comma, but for one in a number. Programs don't.
  const isTyped = (line: string): boolean => /[,;] |\d,\d{2,3}\s/.test(line) && !/\D[,;]\S|[\t|]/.test(line);
  return rows.length > 1 && above.every(isSeparatorHint) && lines.filter(isTyped).length * 2 < rows.length;
}

export function steadyTable(text: string): SteadyTable | undefined {
  return tablesOf(text).find(isTable);
}

/** Picks the best reading of a text that is said to be a table, however little it looks like one. */
export function likeliestTable(text: string): SteadyTable {
  const tables = tablesOf(text);
  const splitRowCount = ({ rows }: SteadyTable): number => rows.filter(({ length }) => length > 1).length;
  const widest = tables.reduce((best, next) => (splitRowCount(next) > splitRowCount(best) ? next : best));
  return tables.find(isTable) ?? { ...widest, above: [], rows: [...widest.above, ...widest.rows] };
}
