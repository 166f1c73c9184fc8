import { errorMessage } from '../../results/startup-error.js';
import type { FeatureSchema } from '../feature-schema.js';
import type { SqlLocation } from '../sql/data-source.js';
import { Digest } from './digest.js';
import { planCopy } from './plan.js';
import { openSource } from './source.js';
import { quoted, type TableLayout, type Tables } from './tables.js';
import { fillTarget } from './target.js';

export interface CopyProgress {
  advanced(stage: 'Copying' | 'Checking', table: string, done: number, total: number): void;
  /** Reports a table that has been copied and checked. */
  finished(table: string, rows: number): void;
}

/** Copies a whole store into an empty database, and gives the number of rows. It holds one batch at a time. */
export async function copyStore(
  from: SqlLocation,
  to: SqlLocation,
  known: readonly FeatureSchema[],
  progress: CopyProgress,
): Promise<number> {
  const source = await openSource(from);
  try {
    await source.takeSnapshot();
    const { schemas, tables } = await planCopy(source.tables, known);
    const version = await source.tables.version();
    let rows = 0;
    await fillTarget(to, schemas, async (target) => {
      await target.load(async () => {
        for (const table of tables) rows += await copyTable(table, source.tables, target, progress);
      });
      await target.adoptEpoch(await source.tables.epoch());
      await source.takeSnapshot();
      if ((await source.tables.version()) !== version)
        throw new Error('The source was written meanwhile. Stop every server that uses it, and copy again.');
    });
    return rows;
  } finally {
    await source.close();
  }
}

export async function copyTable(
  table: TableLayout,
  source: Tables,
  target: Tables,
  progress: CopyProgress,
): Promise<number> {
  const [sent, stored] = [new Digest(), new Digest()];
  try {
    const [counted] = await source.query<{ total: number }>(
      `SELECT count(*) AS total FROM ${quoted(table.name)}`,
    );
    const total = Number(counted?.total);
    // A migration may have given the new table its first rows.
    await target.query(`DELETE FROM ${quoted(table.name)}`);
    for await (const batch of source.read(table)) {
      await target.insert(table, batch);
      sent.add(batch);
      progress.advanced('Copying', table.name, sent.rows, total);
    }
    for await (const batch of target.read(table)) {
      stored.add(batch);
      progress.advanced('Checking', table.name, stored.rows, total);
    }
    if (stored.rows !== total) throw new Error(`The copy has ${stored.rows} of its ${total} rows.`);
    if (!stored.equals(sent)) throw new Error('The copy differs from the source.');
  } catch (error) {
    throw new Error(`In the table ${table.name}: ${errorMessage(error)}`, { cause: error });
  }
  progress.finished(table.name, stored.rows);
  return stored.rows;
}
