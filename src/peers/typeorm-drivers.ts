import type { Database } from 'better-sqlite3';
import type { Pool } from 'pg';
import type { DataSource } from 'typeorm';
import { requirePrivatePart } from './private-part.js';

/** The connection under an open SQLite data source, on which Strata runs its own prepared statements. */
export function sqliteDatabaseOf({ driver }: DataSource): Database {
  const database = Reflect.get(driver, 'databaseConnection') as Database | undefined;
  requirePrivatePart(typeof database?.prepare === 'function', 'typeorm', 'driver.databaseConnection');
  return database;
}

/** The pool under an open PostgreSQL data source, on which Strata runs its own prepared statements. */
export function postgresPoolOf({ driver }: DataSource): Pool {
  const pool = Reflect.get(driver, 'master') as Pool | undefined;
  requirePrivatePart(typeof pool?.connect === 'function', 'typeorm', 'driver.master');
  return pool;
}
