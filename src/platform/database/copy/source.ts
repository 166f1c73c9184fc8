import { existsSync } from 'node:fs';
import type { PoolClient } from 'pg';
import { createDataSource, type SqlLocation } from '../sql/data-source.js';
import { openUntouched } from '../sql/sqlite-files.js';
import { PostgresTables, WITHOUT_TIMEOUTS } from './postgres-tables.js';
import { SqliteTables } from './sqlite-tables.js';
import type { Tables } from './tables.js';

/** The store that is copied. It is only read, and its writers don't wait for the copy. */
export interface Source {
  readonly tables: Tables;
  /** Begins to read the store as it is now. Later writes stay unseen until this is called again. */
  takeSnapshot(): Promise<void>;
  close(): Promise<void>;
}

export async function openSource(location: SqlLocation): Promise<Source> {
  return location.kind === 'sqlite' ? openSqlite(location.path) : openPostgres(location);
}

function openSqlite(path: string): Source {
  if (!existsSync(path)) throw new Error('The source does not exist.');
  const database = openUntouched(path);
  return {
    tables: new SqliteTables(database),
    takeSnapshot(): Promise<void> {
      if (database.inTransaction) database.exec('ROLLBACK');
      database.exec('BEGIN; SELECT count(*) FROM sqlite_schema');
      return Promise.resolve();
    },
    close: () => Promise.resolve(void database.close()),
  };
}

async function openPostgres(location: SqlLocation): Promise<Source> {
  const dataSource = await createDataSource(location, []).initialize();
  const client = (await dataSource.createQueryRunner().connect()) as PoolClient;
  let isReading = false;
  return {
    tables: new PostgresTables(client),
    async takeSnapshot(): Promise<void> {
      if (isReading) await client.query('ROLLBACK');
      await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${WITHOUT_TIMEOUTS}`);
      isReading = true;
    },
    close: () => dataSource.destroy(),
  };
}
