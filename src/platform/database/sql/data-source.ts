import Database from 'better-sqlite3';
import pg from 'pg';
import type { DatabaseLocation } from '../../config/database-url.js';
import type { FeatureSchema } from '../feature-schema.js';
import { PostgresDataSource, SqliteDataSource, type FeatureDataSource } from './migrate.js';
import { CONNECT_TIMEOUT_MS, PostgresClient } from './postgres-client.js';
import { DURABLE } from './sqlite-files.js';

export type SqlLocation = Exclude<DatabaseLocation, { kind: 'memory' }>;

const SQLITE_SETTINGS = [
  'synchronous = FULL',
  // Each unit of work is a savepoint, whose journal would otherwise spill into a file.
  'temp_store = MEMORY',
  // Checkpoints come every 32 MB, so that a page which changes many times in between is copied once.
  'wal_autocheckpoint = 8000',
  // After a large import the log shrinks back to this.
  'journal_size_limit = 67108864',
];

/** Makes an unconnected data source. It passes the drivers in, as a host's TypeORM may not find ours. */
export function createDataSource(
  location: SqlLocation,
  schemas: readonly FeatureSchema[],
  pool: pg.PoolConfig = {},
): FeatureDataSource {
  if (location.kind === 'sqlite') {
    return new SqliteDataSource(
      {
        type: 'better-sqlite3',
        driver: Database,
        database: location.path,
        enableWAL: true,
        prepareDatabase: (database: Database.Database) => {
          database.exec(DURABLE);
          for (const setting of SQLITE_SETTINGS) database.pragma(setting);
        },
      },
      schemas,
    );
  }
  // Every bigint here fits a number. TypeORM's parseInt8 would change pg for the whole process.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  return new PostgresDataSource(
    {
      type: 'postgres',
      driver: pg,
      url: location.url,
      applicationName: 'strata',
      installExtensions: false,
      connectTimeoutMS: CONNECT_TIMEOUT_MS,
      extra: { types, keepAlive: true, keepAliveInitialDelayMillis: 10_000, Client: PostgresClient, ...pool },
    },
    schemas,
  );
}
