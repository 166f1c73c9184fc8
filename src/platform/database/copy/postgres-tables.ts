import type { ClientBase } from 'pg';
import { epochComment, POSTGRES_IDENTITY, postgresEpoch, type PostgresIdentity } from '../sql/epochs.js';
import { HISTORY } from '../sql/migration-history.js';
import {
  BATCH_CHARACTERS,
  BATCH_ROWS,
  columnList,
  quoted,
  type Row,
  type TableLayout,
  type Tables,
} from './tables.js';

const OWN_TABLES = `SELECT oid, relname FROM pg_class
  WHERE relkind IN ('r', 'p') AND relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`;

/** A cursor fetches a number of rows, whatever their size, so longer rows are read apart and fewer at a time. */
const SIZE_CLASSES = [
  { rows: BATCH_ROWS, sizes: `<= ${BATCH_CHARACTERS / BATCH_ROWS}` },
  { rows: 16, sizes: `BETWEEN ${BATCH_CHARACTERS / BATCH_ROWS + 1} AND ${BATCH_CHARACTERS / 16}` },
  { rows: 1, sizes: `> ${BATCH_CHARACTERS / 16}` },
];

export class PostgresTables implements Tables {
  constructor(private readonly client: ClientBase) {}

  list(): Promise<TableLayout[]> {
    return this.query(`SELECT relname AS name, (
        SELECT coalesce(json_agg(json_build_object('name', attname, 'isText', atttypid = 'text'::regtype)), '[]')
        FROM pg_attribute WHERE attrelid = own.oid AND attnum > 0 AND NOT attisdropped
      ) AS columns FROM (${OWN_TABLES}) own ORDER BY relname`);
  }

  async query<Found>(sql: string): Promise<Found[]> {
    return (await this.client.query(sql)).rows as Found[];
  }

  async *read(table: TableLayout): AsyncIterable<Row[]> {
    const size = table.columns
      .filter(({ isText }) => isText)
      .reduce((sum, { name }) => `${sum} + coalesce(octet_length(${quoted(name)}), 0)`, '0');
    for (const { rows, sizes } of SIZE_CLASSES) {
      await this.query(`DECLARE copied NO SCROLL CURSOR FOR
        SELECT ${columnList(table)} FROM ${quoted(table.name)} WHERE ${size} ${sizes}`);
      for (;;) {
        const batch = await this.arrays(`FETCH ${rows} FROM copied`);
        if (batch.length === 0) break;
        yield batch;
      }
      await this.query('CLOSE copied');
    }
  }

  async insert(table: TableLayout, rows: readonly Row[]): Promise<void> {
    let count = 0;
    const marks = rows.map((row) => `(${row.map(() => `$${(count += 1)}`).join()})`).join();
    await this.client.query(
      `INSERT INTO ${quoted(table.name)} (${columnList(table)}) VALUES ${marks}`,
      rows.flat(),
    );
  }

  /** Drops the foreign keys and adds them again, which the owner of a table may do, unlike turning them off. */
  async load(work: () => Promise<void>): Promise<void> {
    const keys = await this.query<{ owner: string; name: string; definition: string }>(
      `SELECT relname AS owner, conname AS name, pg_get_constraintdef(pg_constraint.oid) AS definition
        FROM pg_constraint JOIN (${OWN_TABLES}) own ON own.oid = conrelid WHERE contype = 'f'`,
    );
    for (const { owner, name } of keys)
      await this.query(`ALTER TABLE ${quoted(owner)} DROP CONSTRAINT ${quoted(name)}`);
    await work();
    // Without statistics, the check of the keys and the first requests would be planned for empty tables.
    for (const { name } of await this.list()) await this.query(`ANALYZE ${quoted(name)}`);
    for (const { owner, name, definition } of keys)
      await this.query(`ALTER TABLE ${quoted(owner)} ADD CONSTRAINT ${quoted(name)} ${definition}`);
  }

  async epoch(): Promise<string> {
    return postgresEpoch(await this.identity());
  }

  async adoptEpoch(epoch: string): Promise<void> {
    const comment = epochComment(epoch, await this.identity());
    await this.query(`COMMENT ON TABLE ${HISTORY} IS ${this.client.escapeLiteral(comment)}`);
  }

  /** A row's `xmin` names the transaction that last wrote it, so any write changes a count or a sum. */
  async version(): Promise<string> {
    const versions: unknown[] = [];
    for (const { name } of await this.list())
      versions.push(name, await this.arrays(`SELECT count(*), sum(xmin::text::bigint) FROM ${quoted(name)}`));
    return JSON.stringify(versions);
  }

  private async identity(): Promise<PostgresIdentity> {
    return (await this.arrays(POSTGRES_IDENTITY))[0] as PostgresIdentity;
  }

  private async arrays(text: string): Promise<Row[]> {
    return (await this.client.query({ text, rowMode: 'array' })).rows;
  }
}

/** Lifts a server's time limits for this transaction, which lasts as long as the whole copy. */
export const WITHOUT_TIMEOUTS =
  'SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0';
