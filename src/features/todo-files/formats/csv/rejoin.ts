import type { Header } from './header.js';
import type { Row } from './rows.js';
import { plainNumber } from './values.js';

export interface Shapes<Field extends string> {
  /** In these columns people type separators and forget the quotes. The title comes first. */
  readonly free: readonly Field[];
  /** These columns have cells of a known form, which shows when they have been pushed along. */
  readonly strict: readonly (readonly [Field, RegExp])[];
}

export interface Rejoined {
  readonly cells: readonly string[];
  readonly column: number;
}

const MAX_PIECES = 20;
const CHECKED_CHARACTERS = 100;

/** Puts a cell that was split for want of quotes together again, if the rest of the row then fits. */
export function rejoin<Field extends string>(
  { cells, length }: Row,
  { headings, columns, separator, isSpaced }: Header<Field>,
  { free, strict }: Shapes<Field>,
): Rejoined | undefined {
  const check = (column: number, shift: number): { fitting: number; misfits: number } => {
    let [fitting, misfits] = [0, 0];
    for (const [field, shape] of strict) {
      const index = columns.get(field) ?? -1;
      const cell = cells[index > column ? index + shift : index]?.trim() ?? '';
      if (cell === '') continue;
      if (shape.test(plainNumber(cell.slice(0, CHECKED_CHARACTERS)))) fitting += 1;
      else misfits += 1;
    }
    return { fitting, misfits };
  };
  const goesOn = (index: number): boolean => (isSpaced ? /^ {2}\S/ : /^ \S/).test(cells[index] ?? '');
  const asItIs = check(0, 0);
  const isTooLong =
    length === headings.length + 1 ||
    (length > headings.length && !isSpaced && cells.some((cell) => cell.startsWith(' ')));
  if (asItIs.misfits === 0 && cells.length <= headings.length && !isTooLong) return undefined;

  for (const field of free) {
    const column = columns.get(field);
    if (column === undefined) continue;
    let readsAsProse = true;
    for (let shift = 1; shift <= MAX_PIECES && cells[column + shift]?.trim(); shift += 1) {
      const followsSpace = goesOn(column + shift);
      // Once the spaces stop, the next cell has begun, however odd it looks.
      if (readsAsProse && !followsSpace && shift > 1) break;
      readsAsProse &&= followsSpace;
      if (readsAsProse && goesOn(column + shift + 1) && length - shift > headings.length) continue;
      const { fitting, misfits } = check(column, shift);
      if (misfits > 0 || cells.length - shift > headings.length) continue;
      const signs = [readsAsProse, length - shift >= headings.length, fitting > asItIs.fitting];
      if (signs.filter(Boolean).length < 2) continue;
      const pieces = cells.slice(column, column + shift + 1);
      // Prose was most likely split at commas, even if the file has since been saved with tabs or semicolons.
      const joined = readsAsProse ? pieces.map((piece) => piece.trim()).join(', ') : pieces.join(separator);
      return { cells: cells.toSpliced(column, shift + 1, joined), column };
    }
  }
  return undefined;
}
