import { sqliteDatabaseOf } from '../../../peers/typeorm-drivers.js';
import { migrationNames, type FeatureSchema } from '../feature-schema.js';
import { createDataSource } from '../sql/data-source.js';
import {
  ADOPTED,
  assertNotNewer,
  HISTORY,
  SHARED_HISTORY,
  SUPERSEDED,
  type Applied,
} from '../sql/migration-history.js';
import { sqliteLayout } from './sqlite-tables.js';
import type { TableLayout, Tables } from './tables.js';

export interface Plan {
  /** Has the features that the source has ever been opened with. The target gets the same ones. */
  readonly schemas: readonly FeatureSchema[];
  readonly tables: readonly TableLayout[];
}

const OLDER =
  'The source is from an older release, and copying does not migrate it. Start this release on it once, stop it, and copy again.';

/** Finds what there is to copy. It refuses a source of which anything would be left behind. */
export async function planCopy(source: Tables, known: readonly FeatureSchema[]): Promise<Plan> {
  const found = await source.list();
  const has = (table: string, column: string): boolean => columnNames(found, table).includes(column);
  const shared = has(SHARED_HISTORY, 'name')
    ? await source.query<{ name: string }>(`SELECT name FROM ${SHARED_HISTORY}`)
    : [];
  const isOwn = ({ name }: { name: string }): boolean =>
    name === SUPERSEDED || ADOPTED.some((adopted) => adopted.name === name);
  if (!has(HISTORY, 'feature'))
    throw new Error(shared.some(isOwn) ? OLDER : 'The source is not a Strata store.');

  const applied = await source.query<Applied>(`SELECT name, feature FROM ${HISTORY}`);
  assertNotNewer(applied, known);
  const isApplied = (migration: string): boolean => applied.some(({ name }) => name === migration);
  const schemas = known.filter((schema) => migrationNames(schema).some(isApplied));
  const migrations = schemas.flatMap(migrationNames);
  if (!migrations.every(isApplied)) throw new Error(OLDER);

  const tables = await layoutOf(schemas);
  // The target writes a history of its own.
  const histories = shared.length > 0 && shared.every(isOwn) ? [HISTORY, SHARED_HISTORY] : [HISTORY];
  const strange = [
    ...found.filter(({ name }) => !histories.includes(name)).flatMap((table) => strangeParts(table, tables)),
    ...applied.filter(({ name }) => !migrations.includes(name)).map(({ name }) => `the migration ${name}`),
  ];
  if (strange.length > 0)
    throw new Error(`The source has what this release of Strata cannot create: ${strange.join(', ')}.`);
  return { schemas, tables };
}

/** Runs the migrations in memory, to learn their tables before the target is touched. */
async function layoutOf(schemas: readonly FeatureSchema[]): Promise<TableLayout[]> {
  const dataSource = await createDataSource({ kind: 'sqlite', path: ':memory:' }, schemas).initialize();
  try {
    await dataSource.runMigrations();
    return sqliteLayout(sqliteDatabaseOf(dataSource)).filter(({ name }) => name !== HISTORY);
  } finally {
    await dataSource.destroy();
  }
}

function strangeParts({ name: table, columns }: TableLayout, expected: readonly TableLayout[]): string[] {
  const known = columnNames(expected, table);
  if (known.length === 0) return [`the table ${table}`];
  return columns.filter(({ name }) => !known.includes(name)).map(({ name }) => `the column ${table}.${name}`);
}

function columnNames(tables: readonly TableLayout[], table: string): string[] {
  return tables.find(({ name }) => name === table)?.columns.map(({ name }) => name) ?? [];
}
