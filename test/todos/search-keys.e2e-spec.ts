import { SearchKeys1797811202000 } from '../../src/features/todos/storage/migrations/1797811202000-search-keys.js';
import { startApp } from '../support/app.js';
import { connectTo } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

const IMPORT = 'mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported } }';
const SEARCH = 'query ($search: String) { todos(filter: { search: $search }) { totalCount } }';

it.each(SQL_STORES)('rewrites the search keys of version 0.1.0 on %s', async (kind) => {
  const url = await emptyStore(kind);
  const app = await startApp('memory', { settings: { DATABASE_URL: url } });
  const ada = await app.signUp();
  const rows = Array.from({ length: 120 }, (_, index) => `バス ${index},کتاب ۱۲`);
  const file = Buffer.from(['title,notes', 'Plain,Milk', ...rows].join('\n')).toString('base64');
  await ada.run(IMPORT, { file });
  const counts = () =>
    Promise.all(
      ['バス', 'パス', 'كتاب 12', 'milk'].map(
        async (search) => (await ada.run(SEARCH, { search })).totalCount,
      ),
    );

  await using dataSource = await connectTo(url);
  await dataSource.transaction(({ queryRunner }) => new SearchKeys1797811202000().down(queryRunner!));
  await dataSource.query(`DELETE FROM strata_migrations WHERE name = 'SearchKeys1797811202000'`);
  expect(await dataSource.query(`SELECT search_text FROM todos WHERE title = 'バス 7'`)).toEqual([
    { search_text: 'ハス 7\nکتاب ۱۲' },
  ]);
  expect(await counts()).toEqual([0, 0, 0, 1]);

  expect(await dataSource.runMigrations()).toHaveLength(1);
  expect(await counts()).toEqual([120, 0, 120, 1]);
  await app.close();
});
