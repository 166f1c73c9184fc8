import {
  chmodSync,
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
} from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { errorCode } from '../../results/startup-error.js';

/** For every connection that writes. On macOS, a plain fsync leaves the data in the drive's cache. */
export const DURABLE = 'PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON';

/** SQLite gives its journal files the permissions of the database. */
export function createPrivateFile(path: string): void {
  // Closing any descriptor of a file drops all of this process's locks on it, so one that exists is let be.
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  closeSync(openSync(path, 'a', 0o600));
}

/** Goes by name, so that no descriptor is opened. */
export function tightenPermissions(path: string): void {
  for (const file of [path, `${path}-wal`, `${path}-shm`]) {
    try {
      const { mode } = statSync(file);
      if (mode & 0o077) chmodSync(file, mode & 0o700);
    } catch (error) {
      // The journal files come and go, and only a file's owner may change its mode.
      if (!['ENOENT', 'EPERM'].includes(errorCode(error))) throw error;
    }
  }
}

/** Reads a database on a connection of its own, and leaves its files as they were. */
export function inspect<Value>(path: string, read: (database: Database.Database) => Value): Value {
  // On closing, a writable connection merges a WAL that it found, and a read-only one leaves one that it made.
  const database = new Database(path, { fileMustExist: true, readonly: existsSync(`${path}-wal`) });
  try {
    database.exec(DURABLE);
    return read(database);
  } finally {
    database.close();
  }
}

/** Gives a file a second name, which must be free. Where there are no hard links, the file loses its first. */
export function linkOrMove(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if (existsSync(to)) throw error;
    renameSync(from, to);
  }
}

/** For a folder, or for a file that this process has no lock on. */
export function flush(path: string): void {
  if (process.platform === 'win32' && statSync(path).isDirectory()) return;
  const descriptor = openSync(path, process.platform === 'win32' ? 'r+' : 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
