import { splitTime } from '../../../../calendar/phrases/time-of-day.js';
import { parseWrittenDate } from '../../../../calendar/phrases/written-date.js';
import { phraseOf } from '../../dates/cell-date.js';
import type { Row } from './rows.js';
import { parseYesOrNo } from './values.js';

export type Kind = 'date' | 'flag' | 'number' | 'text' | 'other';

/** Only a date with a year counts: "Call Ada, tomorrow" is a sentence. */
export function kindOf(cell: string): Kind {
  if (parseWrittenDate(splitTime(phraseOf(cell)).rest)?.year !== undefined) return 'date';
  if (/^[-+]?[\d.,:%]+$/.test(cell)) return 'number';
  if (parseYesOrNo(cell) !== undefined) return 'flag';
  return /\p{L}/u.test(cell) ? 'text' : 'other';
}

export interface Column {
  readonly index: number;
  /** This is the kind of nearly all the column's cells, if they have one in common. */
  readonly kind: Kind | undefined;
  /** Holds the cells that are not empty. */
  readonly cells: readonly string[];
}

const NEARLY_ALL = 0.8;

export function isNearlyAll(some: number, all: number): boolean {
  return some >= NEARLY_ALL * all;
}

export function columnsIn(rows: readonly Row[]): Column[] {
  const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => row.cells[index]?.trim() ?? '').filter(Boolean);
    const kinds = cells.map(kindOf);
    const common = [...new Set(kinds)].find((kind) =>
      isNearlyAll(kinds.filter((each) => each === kind).length, kinds.length),
    );
    return { index, cells, kind: common ?? (kinds.includes('text') ? 'text' : undefined) };
  });
}
