/** A row holds its values in the order of its table's columns. */
export type Row = readonly unknown[];

export interface Column {
  readonly name: string;
  /** Only a text column can make a row large. */
  readonly isText: boolean;
}

export interface TableLayout {
  readonly name: string;
  readonly columns: readonly Column[];
}

/** A batch holds at most this many rows, and not much more than this much text. */
export const BATCH_ROWS = 256;
export const BATCH_CHARACTERS = 2 ** 20;

/** Reads and writes whole tables, inside a transaction that its caller holds. */
export interface Tables {
  list(): Promise<TableLayout[]>;
  query<Found>(sql: string): Promise<Found[]>;
  /** Gives every row once, in batches of a bounded size and in no particular order. */
  read(table: TableLayout): AsyncIterable<Row[]> | Iterable<Row[]>;
  insert(table: TableLayout, rows: readonly Row[]): Promise<void>;
  /** Lets the work insert rows in any order. Foreign keys are checked before the transaction commits. */
  load(work: () => Promise<void>): Promise<void>;
  epoch(): Promise<string>;
  adoptEpoch(epoch: string): Promise<void>;
  /** Gives a value that differs in a later transaction if another connection has written in between. */
  version(): Promise<string>;
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function columnList({ columns }: TableLayout): string {
  return columns.map(({ name }) => quoted(name)).join(', ');
}
