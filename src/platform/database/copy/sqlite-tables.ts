import type { Database } from 'better-sqlite3';
import { SQLITE_EPOCH } from '../sql/epochs.js';
import {
  BATCH_CHARACTERS,
  BATCH_ROWS,
  columnList,
  quoted,
  type Row,
  type TableLayout,
  type Tables,
} from './tables.js';

export function sqliteLayout(database: Database): TableLayout[] {
  const columnsOf = database.prepare<[string], { name: string; type: string }>(
    'SELECT name, type FROM pragma_table_info(?)',
  );
  return database
    .prepare<[], { name: string }>(
      `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name`,
    )
    .all()
    .map(({ name: table }) => ({
      name: table,
      columns: columnsOf.all(table).map(({ name, type }) => ({ name, isText: /^text$/i.test(type) })),
    }));
}

export class SqliteTables implements Tables {
  constructor(private readonly database: Database) {}

  list(): Promise<TableLayout[]> {
    return Promise.resolve(sqliteLayout(this.database));
  }

  query<Found>(sql: string): Promise<Found[]> {
    const statement = this.database.prepare<[], Found>(sql);
    if (statement.reader) return Promise.resolve(statement.all());
    statement.run();
    return Promise.resolve([]);
  }

  *read(table: TableLayout): Iterable<Row[]> {
    const rows = this.database.prepare<[], Row>(`SELECT ${columnList(table)} FROM ${quoted(table.name)}`);
    let batch: Row[] = [];
    let characters = 0;
    for (const row of rows.raw().iterate()) {
      batch.push(row);
      for (const value of row) if (typeof value === 'string') characters += value.length;
      if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) continue;
      yield batch;
      [batch, characters] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  insert(table: TableLayout, rows: readonly Row[]): Promise<void> {
    const marks = table.columns.map(() => '?').join(', ');
    const insert = this.database.prepare(
      `INSERT INTO ${quoted(table.name)} (${columnList(table)}) VALUES (${marks})`,
    );
    for (const row of rows) insert.run(row);
    return Promise.resolve();
  }

  /** A change of the schema already runs with foreign keys off, and checks them at its end. */
  load(work: () => Promise<void>): Promise<void> {
    return work();
  }

  epoch(): Promise<string> {
    return Promise.resolve(String(this.database.prepare(SQLITE_EPOCH).pluck().get()));
  }

  async adoptEpoch(epoch: string): Promise<void> {
    await this.query(`PRAGMA user_version = ${Number(epoch) | 0}`);
  }

  version(): Promise<string> {
    return Promise.resolve(String(this.database.pragma('data_version', { simple: true })));
  }
}
