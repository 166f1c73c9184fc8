import type { Database } from 'better-sqlite3';
import pg from 'pg';
import { DataSource, type EntitySchema } from 'typeorm';
import type { DatabaseLocation } from '../../config/database-url.js';
import { MIGRATIONS } from '../migrations/index.js';
import { SqliteDataSource } from './migrate.js';
import { CONNECT_TIMEOUT_MS, PostgresClient } from './postgres-client.js';

export type SqlLocation = Exclude<DatabaseLocation, { kind: 'memory' }>;
export type Entities = readonly EntitySchema[];

const SQLITE_SETTINGS = [
  'synchronous = FULL',
  // Each unit of work is a savepoint, whose journal would otherwise spill into a file.
  'temp_store = MEMORY',
  // 32 MB. A page that changes many times between two checkpoints is copied once.
  'wal_autocheckpoint = 8000',
  // After a large import the log shrinks back to this.
  'journal_size_limit = 67108864',
];

/** Not yet connected. */
export function createDataSource(
  location: SqlLocation,
  entities: Entities,
  pool: pg.PoolConfig = {},
): DataSource {
  const common = { entities: [...entities], migrations: MIGRATIONS, synchronize: false };
  if (location.kind === 'sqlite') {
    return new SqliteDataSource({
      ...common,
      type: 'better-sqlite3',
      database: location.path,
      enableWAL: true,
      prepareDatabase: (database: Database) => SQLITE_SETTINGS.forEach((setting) => database.pragma(setting)),
    });
  }
  // Every bigint here fits a number. TypeORM's parseInt8 would change pg for the whole process.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return new DataSource({
    ...common,
    type: 'postgres',
    driver: pg,
    url: location.url,
    applicationName: 'strata',
    installExtensions: false,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    extra: { types, keepAlive: true, keepAliveInitialDelayMillis: 10_000, Client: PostgresClient, ...pool },
  });
}
