import type { Stored } from '../results/results.js';
import type { SqlConnection, SqlStore } from '../database/sql/sql-store.js';

const TABLE = 'strata_events';
export const KEPT_EVENTS = 10_000;
const EVENTS_PER_READ = 500;

export type OutboxRow = [id: number, payload: string];

/**
 * Keeps the latest events of commands for a server on the same file. Ids have no holes, as the newest row is
 * never deleted. The table holds nothing lasting, so it is created on demand and has no migration.
 */
export class SqliteOutbox {
  constructor(private readonly store: SqlStore) {}

  /** Stores an event in the caller's unit of work, and deletes the oldest beyond `KEPT_EVENTS`. */
  post(payload: string): Stored<unknown> {
    return this.store.write(async (connection) => {
      await connection.execute(
        `CREATE TABLE IF NOT EXISTS ${TABLE} (id integer PRIMARY KEY, payload text NOT NULL)`,
      );
      await connection.execute(`INSERT INTO ${TABLE} (payload) VALUES (?)`, [payload]);
      await connection.execute(`DELETE FROM ${TABLE} WHERE id <= last_insert_rowid() - ${KEPT_EVENTS}`);
    });
  }

  lastId(): Stored<number> {
    return this.select('ORDER BY id DESC LIMIT 1', []).map(([last]) => last?.[0] ?? 0);
  }

  /** Reads the next batch of events after this id, oldest first. */
  after(id: number): Stored<OutboxRow[]> {
    return this.select(`WHERE id > ? ORDER BY id LIMIT ${EVENTS_PER_READ}`, [id]);
  }

  private select(clauses: string, parameters: readonly number[]): Stored<OutboxRow[]> {
    return this.store.read(async (connection) =>
      (await hasTable(connection))
        ? ((await connection.select(
            `SELECT id, payload FROM ${TABLE} ${clauses}`,
            parameters,
          )) as OutboxRow[])
        : [],
    );
  }
}

async function hasTable(connection: SqlConnection): Promise<boolean> {
  return (await connection.select('SELECT 1 FROM sqlite_schema WHERE name = ?', [TABLE])).length > 0;
}
