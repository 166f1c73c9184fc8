import { randomBytes } from 'node:crypto';
import { closeSync, existsSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { assertIntact, assertStrataStore } from './sqlite-checks.js';
import { flush, inspect, linkOrMove } from './sqlite-files.js';

/**
 * Makes a checked copy of a database beside `target`, for `place` to move there, so that `target` is never
 * partial. The copy is of one snapshot, the WAL included, and writers don't wait for it.
 */
export function withCopy<Value>(source: string, target: string, place: (copy: string) => Value): Value {
  const copy = `${target}.${randomBytes(4).toString('hex')}.partial`;
  closeSync(openSync(copy, 'wx', 0o600));
  try {
    inspect(source, (database) => database.prepare('VACUUM INTO ?').run(copy));
    inspect(copy, assertIntact);
    flush(copy);
    const value = place(copy);
    flush(dirname(target));
    return value;
  } finally {
    for (const file of [copy, `${copy}-journal`]) rmSync(file, { force: true });
  }
}

export function backUpSqlite(store: string, target: string): void {
  if (!existsSync(store)) throw new Error('It does not exist.');
  if (['-wal', '-shm', '-journal'].some((suffix) => target === store + suffix)) {
    throw new Error(`SQLite needs the name ${target}. Choose another.`);
  }
  if (existsSync(target)) throw new Error(`${target} already exists. Choose another name.`);
  if (!existsSync(dirname(target))) throw new Error(`There is no folder ${dirname(target)}.`);
  inspect(store, assertStrataStore);
  withCopy(store, target, (copy) => linkOrMove(copy, target));
}

/** Keeps one backup for each upgrade, so that a start which fails again and again can't fill the disk. */
export function backUpBeforeMigration(store: string, migration: string): void {
  const target = `${store}.before-${migration}`;
  withCopy(store, target, (copy) => renameSync(copy, target));
}
