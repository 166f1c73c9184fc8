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

/** Every connection that writes runs this. On macOS, a plain fsync leaves the data in the drive's cache. */
export const DURABLE = 'PRAGMA fullfsync = ON; PRAGMA checkpoint_fullfsync = ON';

/** Creates a file that only its owner can read. SQLite gives its journal files the same permissions. */
export function createPrivateFile(path: string): void {
  // An existing file is not opened, as closing any descriptor drops all of this process's locks on it.
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
  closeSync(openSync(path, 'a', 0o600));
}

/** Makes a database's files private. It opens no descriptor, as closing one would drop SQLite's locks. */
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

/** Opens a database for reading, in such a way that closing it leaves its files as they were. */
export function openUntouched(path: string): Database.Database {
  // On closing, a writable connection would merge an existing WAL, and a read-only one would leave a new one.
  return new Database(path, { fileMustExist: true, readonly: existsSync(`${path}-wal`) });
}

/** Reads a database on a connection of its own, and leaves its files as they were. */
export function inspect<Value>(path: string, read: (database: Database.Database) => Value): Value {
  const database = openUntouched(path);
  try {
    database.exec(DURABLE);
    return read(database);
  } finally {
    database.close();
  }
}

/** Gives a file a second name, which must be free. Without hard links, it moves the file instead. */
export function linkOrMove(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch (error) {
    if (existsSync(to)) throw error;
    renameSync(from, to);
  }
}

/** Flushes a folder or a file to disk. This process must hold no lock on the file, as it would be lost. */
export function flush(path: string): void {
  if (process.platform === 'win32' && statSync(path).isDirectory()) return;
  const descriptor = openSync(path, process.platform === 'win32' ? 'r+' : 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
