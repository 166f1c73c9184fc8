import { failure, PAUSE, type Failure, type Pause } from '../../../../platform/text/reading.js';

export interface Row {
  readonly kind: 'row';
  readonly line: number;
  /** Holds the cells as they are in the file, without the empty ones at the end. There is at least one. */
  readonly cells: readonly string[];
  /** Counts the cells, the empty ones included. */
  readonly length: number;
}

/** This is well above the longest notes. With the limit on columns, it bounds the work for one row. */
export const MAX_ROW_CHARACTERS = 500_000;
const MAX_COLUMNS = 500;
const MAX_PADDING = 1000;
const CELLS_BETWEEN_PAUSES = 2048;
const CHARACTERS_BETWEEN_PAUSES = 65_536;

/**
 * Yields the rows that are not empty. An empty separator makes each line one cell. csv-parse is not used: it
 * would build a row of ten million cells in one step, and gives up at a stray quote.
 */
export function* rowsOf(text: string, separator: string): Generator<Row | Pause | Failure, void, void> {
  const scanner = new Scanner(text, separator);
  let [scanned, pausedAt] = [0, 0];
  while (scanner.position < text.length) {
    const { line } = scanner;
    const cells: string[] = [];
    let [length, characters] = [0, 0];
    do {
      const cell = scanner.cell();
      if (typeof cell !== 'string') return yield cell;
      length += 1;
      if (cell.trim() !== '') {
        characters += cell.length;
        if (length > MAX_COLUMNS) return yield failure(`Line ${line} has more than ${MAX_COLUMNS} columns.`);
        if (characters > MAX_ROW_CHARACTERS) return yield tooLong(line);
      }
      if (length <= MAX_COLUMNS) cells.push(cell);
      scanned += 1;
      if (scanned % CELLS_BETWEEN_PAUSES === 0 || scanner.position - pausedAt > CHARACTERS_BETWEEN_PAUSES) {
        pausedAt = scanner.position;
        yield PAUSE;
      }
    } while (scanner.passDelimiter() === 'separator');
    if (characters === 0) continue;
    while (cells.at(-1)?.trim() === '') cells.pop();
    yield { kind: 'row', line, cells, length };
  }
}

export function tooLong(line: number): Failure {
  return failure(
    `The todo on line ${line} has more than ${MAX_ROW_CHARACTERS.toLocaleString('en')} characters.`,
  );
}

class Scanner {
  position = 0;
  line = 1;
  private readonly delimiter: RegExp;

  constructor(
    private readonly text: string,
    private readonly separator: string,
  ) {
    this.delimiter = new RegExp(`[\\r\\n${separator}]`, 'g');
  }

  cell(): string | Failure {
    const opening = this.afterSpaces(this.position);
    return (this.text[opening] === '"' ? this.quoted(opening) : undefined) ?? this.plain();
  }

  passDelimiter(): 'separator' | 'line end' {
    const isSeparator = this.text[this.position] === this.separator;
    this.position += this.text.startsWith('\r\n', this.position) ? 2 : 1;
    if (isSeparator) return 'separator';
    this.line += 1;
    return 'line end';
  }

  private plain(): string {
    const start = this.position;
    this.delimiter.lastIndex = start;
    this.position = this.delimiter.test(this.text) ? this.delimiter.lastIndex - 1 : this.text.length;
    return this.text.slice(start, this.position);
  }

  /** Reads a quoted cell, or gives undefined if the quotes are part of the text, as in `"Hamlet" essay`. */
  private quoted(opening: number): string | Failure | undefined {
    const { text } = this;
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"' && closing - opening <= MAX_ROW_CHARACTERS) {
      closing = text.indexOf('"', closing + 2);
    }
    if (closing < 0) return failure(`The quote that opens on line ${this.line} is never closed.`);
    if (closing - opening > MAX_ROW_CHARACTERS) return tooLong(this.line);
    const end = this.afterSpaces(closing + 1);
    const next = text[end] ?? '\n';
    if (next !== this.separator && next !== '\n' && next !== '\r') return undefined;

    const cell = text.slice(opening + 1, closing);
    for (let index = 0; index < cell.length; index += 1) {
      if (cell[index] === '\n' || (cell[index] === '\r' && cell[index + 1] !== '\n')) this.line += 1;
    }
    this.position = end;
    return cell.replaceAll('""', '"');
  }

  private afterSpaces(start: number): number {
    let index = start;
    while (index < start + MAX_PADDING && (this.text[index] === ' ' || this.text[index] === '\u00a0'))
      index += 1;
    return index;
  }
}
