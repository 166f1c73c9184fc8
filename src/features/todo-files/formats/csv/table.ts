import type { Leftover, Reading } from '../../format.js';
import { excerpt, type Failure, type Pause } from '../../../../platform/text/reading.js';
import { tidyText, unguard } from './cell-text.js';
import { isSeparatorHint, isWrapping, type Header } from './header.js';
import { rejoin, type Shapes } from './rejoin.js';
import { rowsOf, type Row } from './rows.js';

export type Warning = Extract<Reading, { kind: 'warning' }>;

export function warning(line: number | null, message: string): Warning {
  return { kind: 'warning', line, message };
}

/** Gives a row's cells by their fields, and gathers what can't be kept. */
export class TableRow<Field extends string> {
  readonly kind = 'row';
  readonly leftovers: Leftover[] = [];

  constructor(
    readonly line: number,
    private readonly cells: readonly string[],
    private readonly header: Header<Field>,
  ) {}

  /** Gives a cell with its spaces and line ends as they were. */
  exact(field: Field): string {
    return unguard(this.cells[this.header.columns.get(field) ?? -1] ?? '');
  }

  text(field: Field): string {
    const cell = this.cells[this.header.columns.get(field) ?? -1];
    return cell ? tidyText(unguard(cell.trim())) : '';
  }

  heading(field: Field): string {
    return this.header.headings[this.header.columns.get(field) ?? -1] ?? field;
  }

  /** Makes a leftover of a cell, unless it is empty. */
  leave(field: Field, reason = `The column ${this.heading(field)} has no field here`): void {
    const text = this.text(field);
    if (text !== '') this.leftovers.push({ text: `${this.heading(field)}: ${text}`, reason });
  }

  /** Parses a cell. If that fails, the cell becomes a leftover. */
  read<Value>(field: Field, expected: string, parse: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(field);
    if (text === '') return undefined;
    const value = parse(text);
    if (value === undefined) {
      this.leave(
        field,
        `Could not read ${excerpt(text)} in the column ${this.heading(field)} as ${expected}`,
      );
    }
    return value;
  }

  /** Makes leftovers of the cells that belong to no field. `isDropped` is asked about each one's heading. */
  leaveUnknown(isDropped?: (heading: string) => boolean): void {
    const known = new Set(this.header.columns.values());
    for (const [index, cell] of this.cells.entries()) {
      if (known.has(index) || cell.trim() === '') continue;
      const heading = this.header.headings[index] ?? '';
      if (isDropped?.(heading)) continue;
      const text = tidyText(unguard(cell));
      this.leftovers.push(
        heading === ''
          ? { text, reason: `Column ${index + 1} has no name in the header` }
          : { text: `${heading}: ${text}`, reason: `The column ${heading} has no field here` },
      );
    }
  }
}

/** Yields the rows below a header, and a warning for each that is skipped or mended. */
export function* tableRows<Field extends string>(
  text: string,
  header: Header<Field>,
  shapes: Shapes<Field>,
): Generator<TableRow<Field> | Warning | Pause | Failure> {
  for (const row of header.above) {
    if (!isSeparatorHint(row) && !isWrapping(row))
      yield warning(row.line, `Skipped ${excerpt(row.cells.join(' '))} above the header.`);
  }
  for (const row of rowsOf(text, header.separator)) {
    if (row.kind !== 'row') yield row;
    else if (row.line <= header.line || isWrapping(row)) continue;
    else if (repeatsHeader(row, header)) yield warning(row.line, 'Skipped a repeat of the header.');
    else {
      const mended = rejoin(row, header, shapes);
      if (mended) {
        const cell = excerpt(mended.cells[mended.column] ?? '');
        const heading = header.headings[mended.column] ?? '';
        yield warning(
          row.line,
          `Read ${cell} as one cell of the column ${heading}, though it has no quotes.`,
        );
      }
      yield new TableRow(row.line, (mended ?? row).cells, header);
    }
  }
}

function repeatsHeader({ cells }: Row, { headings }: Header<string>): boolean {
  const isSame = (heading: string, index: number): boolean => cells[index]?.trim() === heading;
  return headings.length > 1 && cells.length === headings.length && headings.every(isSame);
}
