import { rowsOf, type Row } from './rows.js';

/** Lists the names that each field goes by, the best first, as `nameOf` spells them. */
export type ColumnNames<Field extends string> = Readonly<Record<Field, readonly string[]>>;

export interface Header<Field extends string> {
  readonly line: number;
  /** The separator is empty for a file with one column. */
  readonly separator: string;
  readonly headings: readonly string[];
  /** Is true if the file has no header, so that these headings are made up. */
  readonly isMissing?: boolean;
  readonly columns: ReadonlyMap<Field, number>;
  /** Tells whether a space follows each separator as a matter of style. */
  readonly isSpaced: boolean;
  /** These are the rows before and after the header, as far as they were looked at. */
  readonly above: readonly Row[];
  readonly below: readonly Row[];
}

export const SEPARATORS = [',', ';', '\t', '|'];
export const SEARCHED_CHARACTERS = 32_768;
const SEARCHED_ROWS = 30;
const MAX_HEADING = 100;
/** A row with this many known names is the header, whatever follows. */
const CONVINCING = 3;

/** `Due Date (UTC)`, `due_date` and `dueDate` are all `duedate`. */
export function nameOf(heading: string): string {
  return heading
    .slice(0, MAX_HEADING)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/(?<=.)\([^()]*\)|[^\p{L}\p{N}%]/gu, '');
}

export function isSeparatorHint({ cells }: Row): boolean {
  return cells.length === 1 && /^\ufeff?sep=.?$/i.test(cells[0]?.trim() ?? '');
}

/** Detects the end-of-file mark of DOS, or the fence of a table that was copied from Markdown. */
export function isWrapping({ cells }: Row): boolean {
  const [cell = ''] = cells;
  return cells.length === 1 && (cell === '\u001a' || /^```\w*$/.test(cell));
}

/** Looks at the start of a file, under each separator, for the row that names the columns. */
export function findHeader<Field extends string>(
  text: string,
  names: ColumnNames<Field>,
  isAcceptable: (columns: ReadonlyMap<Field, number>) => boolean,
): Header<Field> | undefined {
  const start = text.slice(0, SEARCHED_CHARACTERS);
  const hint = /^\ufeff?"?sep=([,;:|~\t])/i.exec(start)?.[1];
  const [first, ...others] = (hint === undefined ? SEPARATORS : [hint])
    .flatMap((separator) => candidatesIn(start, separator, names))
    .filter(({ columns }) => isAcceptable(columns))
    .sort((one, other) => one.line - other.line || other.columns.size - one.columns.size);
  return first && others.reduce((best, next) => (outranks(next, best) ? next : best), first);
}

/** A title such as "Tasks" may look like a header, but the real one below it is wider. */
function outranks(next: Header<string>, best: Header<string>): boolean {
  if (next.line === best.line) {
    const isSplit = next.headings.length > best.headings.length || best.separator === '';
    return next.columns.size === best.columns.size && isSplit;
  }
  const isWider = next.headings.length > best.headings.length;
  return best.columns.size < CONVINCING && next.columns.size > best.columns.size && isWider;
}

function candidatesIn<Field extends string>(
  start: string,
  separator: string,
  names: ColumnNames<Field>,
): Header<Field>[] {
  const rows = firstRows(start, separator, SEARCHED_ROWS);
  return rows.map((_, index) => headerAt(rows, index, separator, names));
}

export function firstRows(text: string, separator: string, count: number): Row[] {
  const rows: Row[] = [];
  for (const next of rowsOf(text, separator)) if (next.kind === 'row' && rows.push(next) === count) break;
  return rows;
}

export function headerAt<Field extends string>(
  rows: readonly Row[],
  index: number,
  separator: string,
  names: ColumnNames<Field>,
): Header<Field> {
  const { line, cells, length } = rows[index] as Row;
  return {
    line,
    separator: length > 1 ? separator : '',
    headings: cells.map((cell) => cell.slice(0, MAX_HEADING).toWellFormed().replace(/\s+/g, ' ').trim()),
    columns: columnsOf(cells, names),
    isSpaced: cells.length > 1 && cells.slice(1).every((cell) => cell.startsWith(' ')),
    above: rows.slice(0, index),
    below: rows.slice(index + 1),
  };
}

/** Fields choose in their order, so that Description is the title only where nothing better is. */
function columnsOf<Field extends string>(
  cells: readonly string[],
  names: ColumnNames<Field>,
): Map<Field, number> {
  const free = new Map(cells.map((cell, index) => [nameOf(cell), index] as const).reverse());
  const columns = new Map<Field, number>();
  for (const field of Object.keys(names) as Field[]) {
    const name = names[field].find((known) => free.has(known)) ?? '';
    const index = name === '' ? undefined : free.get(name);
    if (index !== undefined) columns.set(field, index);
    free.delete(name);
  }
  return columns;
}
