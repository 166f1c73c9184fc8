import { TagService, USAGE_REPOSITORY, TodoService } from '../../src/index.js';
import { storeUser, value } from '../../src/testing/contracts/contract.js';
import { createTestingModule } from '../../src/testing/index.js';
import { compiled } from '../support/app.js';
import { connectTo } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

it.each(SQL_STORES)(
  'counts the tags and bytes of the todos in an older %s store as they would have been counted',
  async (kind) => {
    const url = await emptyStore(kind);
    const open = () => compiled(createTestingModule({ settings: { DATABASE_URL: url } }));
    const first = await open();
    const ada = await storeUser((key) => first.get(key));
    const counts = async (module: typeof first) => [
      await value(module.get(TagService).all(ada)),
      await value(module.get(USAGE_REPOSITORY).add(ada.id, 0)),
    ];
    const todos = first.get(TodoService);
    await value(todos.create(ada, { title: 'Tee 🍵', notes: 'Grün', tags: ['家', 'a "b"'] }));
    await value(todos.create(ada, { title: 'Plain' }));
    await value(todos.complete(ada, (await value(todos.create(ada, { title: 'Done', tags: ['家'] }))).id));
    const before = await counts(first);
    await first.close();
    {
      await using dataSource = await connectTo(url);
      while ((await dataSource.query(`SELECT 1 FROM strata_migrations WHERE name LIKE 'Usage%'`)).length > 0)
        await dataSource.undoLastMigration();
    }

    await using migrated = await open();
    expect(await counts(migrated)).toEqual(before);
    expect(before).toEqual([
      [
        { tag: 'a "b"', openCount: 1 },
        { tag: '家', openCount: 1 },
      ],
      1546,
    ]);
  },
);
