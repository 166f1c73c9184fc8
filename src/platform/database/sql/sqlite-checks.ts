import type { Database } from 'better-sqlite3';
import { MIGRATIONS } from '../migrations/index.js';

const KNOWN = MIGRATIONS.map((Migration) => new Migration().name ?? Migration.name);

/** A migration that this release lacks may have changed what any table means. */
export function assertNotNewer(applied: readonly string[], known: readonly string[] = KNOWN): void {
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(
    `It is from a newer release of Strata (it has the migration ${unknown}), and was left as it is. ` +
      'Upgrade Strata, or restore a backup that this release made.',
  );
}

export function appliedMigrations(database: Database): string[] {
  const hasTable = database
    .prepare(`SELECT 1 FROM pragma_table_info('migrations') WHERE name = 'name'`)
    .get();
  return hasTable ? (database.prepare('SELECT name FROM migrations').pluck().all() as string[]) : [];
}

export function assertStrataStore(database: Database): void {
  const applied = appliedMigrations(database);
  if (!KNOWN.some((name) => applied.includes(name))) throw new Error('It is not a Strata store.');
}

export function assertIntact(database: Database): void {
  const verdict = String(database.pragma('integrity_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new Error(`It is damaged: ${verdict.replaceAll('\n', ' ')}`);
}
