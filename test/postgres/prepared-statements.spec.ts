import { PostgresStatements } from '../../src/platform/database/sql/postgres-statements.js';
import { PostgresStore } from '../../src/platform/database/sql/postgres-store.js';
import { emptyStore } from '../support/stores.js';

const READ = 'SELECT size FROM things WHERE id = ?';
const WRITE = 'UPDATE things SET size = ? WHERE id = ?';

it('names a statement by its SQL, in whatever order an instance meets it', () => {
  const [first, second] = [new PostgresStatements(false), new PostgresStatements(false)];
  const names = [READ, WRITE].map((sql) => first.of(sql).name);
  expect([WRITE, READ].map((sql) => second.of(sql).name).reverse()).toEqual(names);
  expect(new Set(names).size).toBe(2);
});

describe("when another instance alters a column's type", () => {
  let store: PostgresStore;
  const change = async (sql: string) => (await store.execute(sql, []))._unsafeUnwrap();
  const read = async () => (await store.select(READ, ['1']))._unsafeUnwrap();
  /** This many reads at once spread over several connections. */
  const readMany = () => Promise.all(Array.from({ length: 100 }, read));
  const write = () =>
    store.run('lock', () => store.select(READ, ['1']).andThen(() => store.execute(WRITE, [6, '1'])));

  beforeEach(async () => {
    store = await PostgresStore.open(await emptyStore('postgres'), []);
    await change(`CREATE TABLE things AS SELECT text '1' AS id, 5 AS size`);
  });
  afterEach(() => store.close());

  it('prepares statements on a direct connection', async () => {
    const prepared = await store.run('lock', () =>
      store
        .select(READ, ['1'])
        .andThen(() => store.select('SELECT statement FROM pg_prepared_statements', [])),
    );
    expect(prepared._unsafeUnwrap()).toContainEqual([READ.replace('?', '$1')]);
  });

  describe.each([
    ['that is read', 'size TYPE bigint'],
    ['that is compared', 'id TYPE integer USING id::integer'],
  ])('of one %s', (_what, alteration) => {
    it('fails no read', async () => {
      const before = await readMany();
      await change(`ALTER TABLE things ALTER ${alteration}`);
      expect(await readMany()).toEqual(before);
    });

    it('reports one write as an outage, and takes the next', async () => {
      expect((await write()).isOk()).toBe(true);
      await change(`ALTER TABLE things ALTER ${alteration}`);
      expect([(await write()).isOk(), (await write()).isOk()]).toEqual([false, true]);
    });
  });

  it('still throws for SQL that is wrong', async () => {
    await expect(store.select('SELECT no_such_function(?)', [1])).rejects.toMatchObject({ code: '42883' });
  });
});
