import type { Database } from 'better-sqlite3';
import { ADOPTED, HISTORY, SHARED_HISTORY, type Applied } from './migration-history.js';

function hasColumn(database: Database, table: string, column: string): boolean {
  return (
    database.prepare('SELECT 1 FROM pragma_table_info(?) WHERE name = ?').get(table, column) !== undefined
  );
}

/** Reads the applied migrations, from the shared history if there is no other, and changes nothing. */
export function appliedMigrations(database: Database): Applied[] {
  if (hasColumn(database, HISTORY, 'feature'))
    return database.prepare(`SELECT name, feature FROM ${HISTORY}`).all() as Applied[];
  if (!hasColumn(database, SHARED_HISTORY, 'name')) return [];
  const shared = database.prepare(`SELECT name FROM ${SHARED_HISTORY}`).pluck().all();
  return ADOPTED.filter(({ name }) => shared.includes(name));
}

export function assertStrataStore(database: Database): void {
  if (appliedMigrations(database).length === 0) throw new Error('It is not a Strata store.');
}

export function assertIntact(database: Database): void {
  const verdict = String(database.pragma('integrity_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new Error(`It is damaged: ${verdict.replaceAll('\n', ' ')}`);
}
