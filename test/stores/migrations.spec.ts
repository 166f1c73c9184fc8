import { TableColumn, type MigrationInterface, type QueryRunner } from 'typeorm';
import { startApp } from '../support/app.js';
import { connectTo, ENTITIES, MIGRATIONS } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

/** On SQLite, TypeORM changes a column by copying the table and dropping the original. */
class RebuildUsers1900000000000 implements MigrationInterface {
  up(runner: QueryRunner) {
    return runner.addColumn('users', new TableColumn({ name: 'extra', type: 'text', isNullable: true }));
  }

  down(runner: QueryRunner) {
    return runner.dropColumn('users', 'extra');
  }
}

const TABLES = {
  sqlite: `sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'`,
  postgres: `(SELECT tablename AS name, schemaname FROM pg_tables) AS tables WHERE schemaname = 'public'`,
};

describe.each(SQL_STORES)('migrations on %s', (kind) => {
  it('build the schema that the entities describe, after going down and up again too', async () => {
    await using dataSource = await connectTo(await emptyStore(kind));
    await dataSource.runMigrations();
    for (let left = MIGRATIONS.length; left > 0; left -= 1) await dataSource.undoLastMigration();
    expect(await dataSource.runMigrations()).toHaveLength(MIGRATIONS.length);

    const tables = await dataSource.query(`SELECT name FROM ${TABLES[kind]} AND name <> 'strata_migrations'`);
    expect(tables.map(({ name }: any) => name).sort()).toEqual(
      ENTITIES.map((entity) => dataSource.getMetadata(entity).tableName).sort(),
    );
    const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
    expect(upQueries.map(({ query }) => query)).toEqual([]);
  });

  it('keep the children when a parent table is rebuilt, up and down', async () => {
    const url = await emptyStore(kind);
    const app = await startApp('memory', { settings: { DATABASE_URL: url } });
    await (await app.signUp()).run('mutation { createTodo(input: { title: "Stay" }) { id } }');
    await app.close();

    await using dataSource = await connectTo(url, [...MIGRATIONS, RebuildUsers1900000000000]);
    const children = () => Promise.all(['todos', 'sessions'].map((table) => dataSource.manager.count(table)));
    expect(await dataSource.runMigrations()).toHaveLength(1);
    expect(await children()).toEqual([1, 1]);
    await dataSource.undoLastMigration();
    expect(await children()).toEqual([1, 1]);
  });
});
