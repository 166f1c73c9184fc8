import { existsSync } from 'node:fs';
import type { PoolClient } from 'pg';
import type { QueryRunner } from 'typeorm';
import { sqliteDatabaseOf } from '../../../peers/typeorm-drivers.js';
import type { FeatureSchema } from '../feature-schema.js';
import { createDataSource, type SqlLocation } from '../sql/data-source.js';
import { UNFINISHED_COPY } from '../sql/migration-history.js';
import { checkEncoding } from '../sql/postgres-encoding.js';
import { createPrivateFile, inspect, tightenPermissions } from '../sql/sqlite-files.js';
import { PostgresTables, WITHOUT_TIMEOUTS } from './postgres-tables.js';
import { sqliteLayout, SqliteTables } from './sqlite-tables.js';
import type { TableLayout, Tables } from './tables.js';

/**
 * Marks an empty database as an unfinished copy, which no server opens. One transaction then migrates it,
 * fills it and removes the mark, so that an interruption leaves nothing but the mark.
 */
export async function fillTarget(
  location: SqlLocation,
  schemas: readonly FeatureSchema[],
  fill: (tables: Tables) => Promise<void>,
): Promise<void> {
  if (location.kind === 'sqlite') prepareFile(location.path);
  const dataSource = await createDataSource(location, schemas).initialize();
  const emptyTables = async (runner: QueryRunner): Promise<Tables> => {
    if (location.kind === 'postgres') await runner.query(WITHOUT_TIMEOUTS);
    const tables =
      location.kind === 'sqlite'
        ? new SqliteTables(sqliteDatabaseOf(dataSource))
        : new PostgresTables((await runner.connect()) as PoolClient);
    assertEmpty(await tables.list());
    return tables;
  };
  try {
    if (location.kind === 'postgres') await checkEncoding(dataSource);
    await dataSource.changeSchema(async (runner) => {
      await emptyTables(runner);
      await runner.query(`CREATE TABLE IF NOT EXISTS ${UNFINISHED_COPY} (mark integer)`);
    });
    await dataSource.changeSchema(async (runner) => {
      // Another copy may have filled it between the two transactions.
      const tables = await emptyTables(runner);
      await runner.query(`DROP TABLE ${UNFINISHED_COPY}`);
      await dataSource.migrate(runner);
      await fill(tables);
    });
  } finally {
    await dataSource.destroy();
  }
}

/** Looks at an existing file before connecting, which may rewrite its header. */
function prepareFile(path: string): void {
  if (existsSync(path)) assertEmpty(inspect(path, sqliteLayout));
  createPrivateFile(path);
  tightenPermissions(path);
}

function assertEmpty(tables: readonly TableLayout[]): void {
  const found = tables.find(({ name }) => name !== UNFINISHED_COPY);
  if (!found) return;
  throw new Error(
    `The target is not empty: it has the table ${found.name}. Copy to a new file or database, on which no server has been started.`,
  );
}
