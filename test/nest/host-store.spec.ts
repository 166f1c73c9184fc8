import { Module, type Type } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TypeOrmModule } from '@nestjs/typeorm';
import { errAsync, okAsync } from 'neverthrow';
import {
  Column,
  DataSource,
  Entity,
  PrimaryColumn,
  type MigrationInterface,
  type QueryRunner,
} from 'typeorm';
import {
  GamesModule,
  GameService,
  StrataModule,
  TodoQueryService,
  TodoService,
  TodosModule,
  USER_REPOSITORY,
} from '../../src/index.js';
import { createTable, DatabaseModule, ownerKey, STORE, UNIT_OF_WORK, type SqlStore } from '../../src/kit.js';
import { storeUser, value } from '../../src/testing/contracts/contract.js';
import { createTestingModule } from '../../src/testing/index.js';
import { compiled, IN_MEMORY } from '../support/app.js';
import { connectTo, MIGRATIONS } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

@Entity('notes')
class Note {
  @PrimaryColumn('text') text!: string;
  @Column('uuid', { name: 'owner_id' }) ownerId!: string;
}

class Notes1800000000000 implements MigrationInterface {
  up(runner: QueryRunner) {
    return createTable(runner, {
      name: 'notes',
      columns: { text: 'text', owner_id: 'uuid' },
      primaryKey: ['text'],
      foreignKeys: [ownerKey('notes')],
    });
  }
  down(runner: QueryRunner) {
    return runner.dropTable('notes');
  }
}

class Nothing1800000001000 implements MigrationInterface {
  async up() {}
  async down() {}
}

function notesModule(...migrations: Type<MigrationInterface>[]) {
  @Module({ imports: [DatabaseModule.forFeature({ entities: [Note], migrations }), TodosModule] })
  class NotesModule {}
  return NotesModule;
}
const NotesModule = notesModule(Notes1800000000000);

const open = (url: string, features?: Type[]) =>
  compiled(createTestingModule({ features, settings: { DATABASE_URL: url } }));

async function query(url: string, sql: string) {
  await using dataSource = await connectTo(url);
  return await dataSource.query(sql);
}

describe.each(SQL_STORES)('on %s', (kind) => {
  it("commits a host's entity with a todo, or neither", async () => {
    await using module = await open(await emptyStore(kind), [NotesModule]);
    const [ada, store] = [await storeUser((key) => module.get(key)), module.get<SqlStore>(STORE)];
    const notes = () =>
      store.read(({ manager }) => manager.find(Note)).map((all) => all.map(({ text }) => text));
    const both = (text: string, fails: boolean) =>
      module.get(UNIT_OF_WORK).run(ada.id, () =>
        module
          .get(TodoService)
          .create(ada, { title: text })
          .andThen(() => store.write(({ manager }) => manager.save(Note, { text, ownerId: ada.id })))
          .andThen(() =>
            store.write(({ manager }) =>
              manager.transaction((inner) => inner.save(Note, { text: `${text} too`, ownerId: ada.id })),
            ),
          )
          .andThen(notes)
          .andThen((seen) => (fails ? errAsync(seen) : okAsync(seen))),
      );

    expect((await both('undone', true))._unsafeUnwrapErr()).toEqual(['undone', 'undone too']);
    await value(both('kept', false));

    const todos = await value(module.get(TodoQueryService).page(ada, { first: 9 }));
    expect([todos.nodes.map(({ title }) => title), await value(notes())]).toEqual([
      ['kept'],
      ['kept', 'kept too'],
    ]);
    await value(module.get(USER_REPOSITORY).remove(ada.id));
    expect(await value(notes())).toEqual([]);
  });

  it('keeps the data of a feature that is left out, and migrates one that is added', async () => {
    const url = await emptyStore(kind);
    const games = await open(url, [GamesModule]);
    const ada = await storeUser((key) => games.get(key));
    const game = await value(games.get(GameService).create(ada, { computer: 'RANDOM', piece: 'CROSS' }));
    await games.close();
    await expect(query(url, 'SELECT * FROM todos')).rejects.toThrow('todos');

    const notes = await open(url, [NotesModule]);
    const todo = await value(notes.get(TodoService).create(ada, { title: 'Tea' }));
    await notes.close();

    await using all = await open(url);
    expect([
      await value(all.get(GameService).get(ada, game.id)),
      await value(all.get(TodoService).get(ada, todo.id)),
    ]).toEqual([game, todo]);
  });

  it('refuses a store in which a feature that it serves is newer', async () => {
    const url = await emptyStore(kind);
    await (await open(url, [notesModule(Notes1800000000000, Nothing1800000001000)])).close();
    await expect(open(url, [NotesModule])).rejects.toThrow('it has the migration Nothing1800000001000');
  });

  it("shares a database with a host's own TypeORM, and leaves its history alone", async () => {
    const url = await emptyStore(kind);
    const location =
      kind === 'sqlite'
        ? { type: 'better-sqlite3' as const, database: url.slice('sqlite:'.length) }
        : { type: 'postgres' as const, url };
    const typeorm = () =>
      TypeOrmModule.forRoot({ ...location, migrations: [Nothing1800000001000], migrationsRun: true });
    await (await Test.createTestingModule({ imports: [typeorm()] }).compile()).close();

    const strata = StrataModule.forRoot({ settings: { ...IN_MEMORY, DATABASE_URL: url } });
    await using host = await compiled(Test.createTestingModule({ imports: [typeorm(), strata] }));

    const ada = await storeUser((key) => host.get(key));
    expect(await host.get(DataSource).query('SELECT id FROM users')).toEqual([{ id: ada.id }]);
    expect(await query(url, 'SELECT name FROM migrations')).toEqual([{ name: 'Nothing1800000001000' }]);
  });

  it('adopts its rows from a shared history, and shuts out the release that wrote them', async () => {
    const url = await emptyStore(kind);
    const released = MIGRATIONS.slice(0, 5);
    {
      await using dataSource = await connectTo(url, released);
      await dataSource.runMigrations();
      await dataSource.query(
        'CREATE TABLE migrations AS SELECT id, "timestamp", name FROM strata_migrations',
      );
      await dataSource.query(`INSERT INTO migrations VALUES (9, 1, 'OfTheHost1700000000000')`);
      await dataSource.query('DROP TABLE strata_migrations');
    }
    const names = async (table: string) =>
      (await query(url, `SELECT name FROM ${table} ORDER BY id`)).map(({ name }: any) => name);
    const shared = await names('migrations');

    await (await open(url, [GamesModule])).close();
    expect((await names('strata_migrations')).slice(0, 5)).toEqual(released.map(({ name }) => name));
    expect(await names('migrations')).toEqual(shared.with(4, 'SeeStrataMigrations1797724804000'));
  });
});
