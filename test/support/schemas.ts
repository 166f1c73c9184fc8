import { FEATURES } from '../../src/app.module.js';
import { parseDatabaseUrl } from '../../src/platform/config/database-url.js';
import { schemasOf } from '../../src/platform/database/database.module.js';
import { createDataSource, type SqlLocation } from '../../src/platform/database/sql/data-source.js';

const SCHEMAS = schemasOf(FEATURES);
export const ENTITIES = SCHEMAS.flatMap(({ entities }) => entities);
export const MIGRATIONS = SCHEMAS.flatMap(({ migrations = [] }) => migrations).sort((a, b) =>
  a.name.slice(-13).localeCompare(b.name.slice(-13)),
);

/** A connection that has migrated nothing, and knows only these migrations. */
export async function connectTo(url: string, migrations = MIGRATIONS) {
  const schemas = [
    ...SCHEMAS.map((schema) => ({
      ...schema,
      migrations: schema.migrations?.filter((own) => migrations.includes(own)),
    })),
    { entities: [], migrations: migrations.filter((given) => !MIGRATIONS.includes(given)) },
  ];
  const dataSource = await createDataSource(parseDatabaseUrl(url) as SqlLocation, schemas).initialize();
  return Object.assign(dataSource, { [Symbol.asyncDispose]: () => dataSource.destroy() });
}
