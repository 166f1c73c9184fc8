import { Injectable, Module } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import { FEATURES, GamesModule, TodosModule, type UserId, UsersModule } from '../../src/index.js';
import { OnFeatureReturned, OnUserDeleted } from '../../src/kit.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import type { FeatureModule } from '../../src/platform/modules/feature-modules.js';
import { GraphqlClient, type TestApp } from '../../src/testing/index.js';
import { Phone, vtodo } from '../caldav/phone.js';
import { Desk, file } from '../history/desk.js';
import { Follower } from '../history/follower.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { connectTo, ENTITIES } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

const CREATE_GAME = 'mutation ($input: CreateGameInput!) { createGame(input: $input) { id } }';
const calls: string[] = [];

@Injectable()
class Garden {
  @OnUserDeleted()
  forget(user: UserId) {
    return okAsync(calls.push(user));
  }

  @OnFeatureReturned('garden')
  weed(after: string | undefined) {
    calls.push(`after ${after}`);
    return okAsync(after ? undefined : 'roses');
  }
}

@Module({ imports: [UsersModule], providers: [Garden] })
class GardenModule {}

describe.each(SQL_STORES)('a feature that returns, on %s', (kind) => {
  let url: string;
  let app: TestApp;
  let ada: Person;
  let bob: Person;

  async function start(features: readonly FeatureModule[] = FEATURES) {
    app = await startApp('memory', { features, settings: { DATABASE_URL: url } });
    // A start waits for the first sweep for only a second.
    await app.get(Housekeeping)['latest'];
  }
  const restart = (features?: readonly FeatureModule[]) => app.close().then(() => start(features));
  const deskOf = async ({ alias }: Person) => new Desk(await new GraphqlClient(app.url).signIn(alias));
  const remove = async (person: Person) =>
    (await deskOf(person)).client.run(`mutation { deleteUser(id: "${person.id}") }`);

  async function query(sql: string) {
    await using source = await connectTo(url);
    return await source.query(sql);
  }

  async function tablesThatName({ id }: Person) {
    await using source = await connectTo(url);
    const tables = [];
    for (const { tableName } of ENTITIES.map((entity) => source.getMetadata(entity)))
      if (JSON.stringify(await source.query(`SELECT * FROM ${tableName}`)).includes(id))
        tables.push(tableName);
    return tables;
  }

  beforeEach(async () => {
    url = await emptyStore(kind);
    await start();
    [ada, bob] = [await Person.on(app), await Person.on(app)];
  });
  afterEach(() => app.close());

  it('keeps no row of a user who was deleted meanwhile, and resigns their games', async () => {
    await bob.share(await bob.addList('Shed'), ada);
    await ada.share(await ada.addList('Home'), bob);
    await (await Phone.of(bob)).put('inbox/a.ics', vtodo('a', 'LOCATION:Shed'));
    await bob.run('deleteTodo', { id: await bob.add('Tea') });
    await bob.client.run(CREATE_GAME, { input: { computer: 'RANDOM' } });
    await bob.client.run(CREATE_GAME, { input: { opponentAlias: ada.alias, piece: 'CROSS' } });
    await ada.client.run(CREATE_GAME, { input: { computer: 'RANDOM' } });
    await restart([]);
    await remove(bob);
    expect(await tablesThatName(bob)).toEqual(expect.arrayContaining(['caldav_objects', 'notifications']));
    await restart([GamesModule]);
    expect(await query('SELECT status, winner FROM games ORDER BY status')).toEqual([
      { status: 'ONGOING', winner: null },
      { status: 'RESIGNED', winner: 'NOUGHT' },
    ]);
    await restart();
    expect(await query(`SELECT * FROM notifications WHERE owner_id = '${bob.id}'`)).toEqual([]);
    // The notification of Bob's invitation is Ada's.
    expect(await tablesThatName(bob)).toEqual(['notifications']);
  });

  it("calls a host's hooks once for what they missed", async () => {
    calls.length = 0;
    await restart([GardenModule, ...FEATURES]);
    await remove(ada);
    await restart();
    await remove(bob);
    expect(calls).toEqual([ada.id]);
    await restart([GardenModule, ...FEATURES]);
    await restart([GardenModule, ...FEATURES]);
    expect(calls).toEqual([ada.id, bob.id, 'after undefined', 'after roses']);
  });

  it('plans reminders for the new dates, past the first page of todos too', async () => {
    const due = (date: string) => ({ date, time: '12:00', timeZone: 'UTC' });
    const [id, done] = [
      await bob.add('Tea', { due: due('2027-03-01') }),
      await bob.add('Jam', { due: due('2027-03-01') }),
    ];
    for (const todo of [id, done]) await bob.run('setReminders', { todoId: todo, minutesBefore: [0] });
    await bob.run('importTodos', {
      input: file(Array.from({ length: 250 }, (_, at) => `Todo ${at}`).join('\n')),
    });
    await restart([TodosModule]);
    const { client } = await deskOf(bob);
    await client.run(`mutation ($due: DueInput) { updateTodo(id: "${id}", input: { due: $due }) { id } }`, {
      due: due('2027-02-01'),
    });
    await client.run(`mutation { completeTodo(id: "${done}") { __typename } }`);
    await restart();
    expect((await query('SELECT at FROM reminder_timetable')).map(({ at }: any) => Number(at))).toEqual([
      Date.parse('2027-02-01T12:00Z'),
    ]);
  });

  it('gives back what CalDAV held of a todo that is gone', async () => {
    const phone = await Phone.of(ada);
    await phone.put('inbox/b.ics', vtodo('b', 'SUMMARY:Jam', 'LOCATION:Shed'));
    const usage = () => query(`SELECT bytes FROM storage_usage WHERE owner_id = '${ada.id}'`);
    const before = await usage();
    await phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Tea', 'LOCATION:Shed'));
    const { id } = (await ada.all('id title')).find(({ title }) => title === 'Tea');
    await restart([TodosModule]);
    const { client } = await deskOf(ada);
    await client.run(`mutation { deleteTodo(id: "${id}") emptyTrash }`);
    expect(await usage()).not.toEqual(before);
    await restart();
    expect(await usage()).toEqual(before);
  });

  it('resets cursors when sharing goes and comes, and drops the members of lists that went', async () => {
    const [home, shed] = [await ada.addList('Home'), await ada.addList('Shed')];
    for (const listId of [home, shed]) await ada.share(listId, bob).then(() => ada.add('Tea', { listId }));
    const [daily, rare] = [new Follower(), new Follower()];
    for (const follower of [daily, rare]) await follower.expectToCatchUp(bob, 0);
    await restart();
    await daily.expectToCatchUp(await deskOf(bob), 0);

    await restart([TodosModule]);
    const { client } = await deskOf(bob);
    const alone = await client.run(`{ todoChanges(since: "${daily.since}") { reset cursor todos { id } } }`);
    expect(alone).toMatchObject({ reset: true, todos: [] });
    daily.since = alone.cursor;
    await (await deskOf(ada)).client.run(`mutation { deleteTodoList(id: "${shed}") }`);

    await restart();
    for (const follower of [daily, rare]) await follower.expectToCatchUp(await deskOf(bob), 1);
    expect(await query('SELECT list_id FROM list_members')).toEqual([{ list_id: home }]);
  });
});
