import { randomInt } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import type { Instant } from '../../time/clock.js';
import { errorCode } from '../../results/startup-error.js';
import type { FeatureSchema } from '../feature-schema.js';
import { assertNotNewer } from './migration-history.js';
import { withCopy } from './sqlite-backup.js';
import { appliedMigrations, assertIntact, assertStrataStore } from './sqlite-checks.js';
import { DURABLE, inspect, linkOrMove, tightenPermissions } from './sqlite-files.js';

/** Replaces the store with a backup. Returns where the replaced store is kept, if there was one. */
export function restoreSqlite(
  backup: string,
  path: string,
  schemas: readonly FeatureSchema[],
  now: Instant,
): string | undefined {
  if (!existsSync(backup)) throw new Error('It does not exist.');
  inspect(backup, (database) => {
    assertIntact(database);
    assertStrataStore(database);
    assertNotNewer(appliedMigrations(database), schemas);
  });
  // SQLite keeps the WAL beside the file that a symbolic link leads to.
  const store = existsSync(path) ? realpathSync(path) : path;
  const kept = `${store}.replaced-${new Date(now).toISOString().replaceAll(/[-:.]/g, '')}`;
  mkdirSync(dirname(store), { recursive: true, mode: 0o700 });
  return withCopy(backup, store, (copy) => {
    beginEpoch(copy);
    return withExclusiveLock(store, () => replace(store, copy, kept));
  });
}

/** Gives the store a new epoch, so that a client which has seen later changes is told to start again. */
function beginEpoch(copy: string): void {
  const database = new Database(copy, { fileMustExist: true });
  try {
    database.exec(DURABLE);
    database.pragma(`user_version = ${randomInt(1, 2 ** 31)}`);
  } finally {
    database.close();
  }
}

/** Runs the work while nothing else has the store open. In WAL mode even an idle connection holds a lock. */
function withExclusiveLock<Value>(store: string, work: () => Value): Value {
  // SQLite would delete the WAL of an empty file.
  if (sizeOf(store) === 0) return work();
  const database = new Database(store, { fileMustExist: true, timeout: 0 });
  try {
    lockAndMerge(database);
    // Windows can't rename an open file. So the work also fails there if another process opens it now.
    if (process.platform === 'win32') database.close();
    return work();
  } finally {
    database.close();
  }
}

/** Locks the store and merges its WAL, so that it is whole wherever the restore is interrupted. */
function lockAndMerge(database: Database.Database): void {
  try {
    database.exec(DURABLE);
    database.pragma('locking_mode = EXCLUSIVE');
    database.exec('BEGIN EXCLUSIVE; COMMIT');
    database.pragma('wal_checkpoint(TRUNCATE)');
  } catch (error) {
    const code = errorCode(error);
    if (code.startsWith('SQLITE_BUSY')) {
      throw new Error('The store is in use. Stop the server, and whatever else has it open.', {
        cause: error,
      });
    }
    // SQLite takes the lock before it reads, so a store that is found damaged is not in use.
    if (!/^SQLITE_(CORRUPT|NOTADB)/.test(code)) throw error;
  }
}

function replace(store: string, copy: string, kept: string): string | undefined {
  const existed = existsSync(store);
  if (existed) linkOrMove(store, kept);
  // A journal that stayed would be replayed into the restored file.
  for (const suffix of ['-wal', '-journal']) {
    if (sizeOf(store + suffix) > 0) renameSync(store + suffix, kept + suffix);
    else rmSync(store + suffix, { force: true });
  }
  rmSync(`${store}-shm`, { force: true });
  tightenPermissions(kept);
  renameSync(copy, store);
  return existed ? kept : undefined;
}

function sizeOf(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
}
