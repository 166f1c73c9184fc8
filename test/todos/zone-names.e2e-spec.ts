import { badFields, startApp } from '../support/app.js';
import { connectTo } from '../support/schemas.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';

const CREATE = 'mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id due { timeZone } } }';
const NINE = { date: '2027-03-13', time: '09:00' };

it('refuses the zone PST for a user and a todo, and warns of it in a file', async () => {
  const app = await startApp('memory');
  const ada = await app.signUp();
  const update = 'mutation ($id: ID!) { updateUser(id: $id, input: { timeZone: "PST" }) { id } }';
  expect(await badFields(ada.request(update, await ada.run('{ me { id } }')))).toEqual(['timeZone']);
  const input = { title: 'Call', due: { ...NINE, timeZone: 'PST' } };
  expect(await badFields(ada.request(CREATE, { input }))).toEqual(['due.timeZone']);
  const file = btoa('title,due,time zone\nCall,2027-03-13 09:00,PST');
  const report =
    'mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported warnings { message } } }';
  expect(await ada.run(report, { file })).toEqual({
    imported: 1,
    warnings: [{ message: expect.stringContaining('PST') }],
  });
  await app.close();
});

it.each(SQL_STORES)('mends the accounts and todos that hold such a zone on %s', async (kind) => {
  const settings = { DATABASE_URL: await emptyStore(kind) };
  const app = await startApp('memory', { settings });
  const ada = await app.signUp();
  const input = { title: 'Call', due: NINE, recurrence: { rule: 'FREQ=DAILY' } };
  const todo = await ada.run(CREATE, { input });
  await ada.run(CREATE, { input: { title: 'Other', due: { ...NINE, timeZone: 'Asia/Kolkata' } } });

  await using dataSource = await connectTo(settings.DATABASE_URL);
  await dataSource.query(`UPDATE users SET time_zone = 'jst'`);
  await dataSource.query(`UPDATE todos SET due = '2027-03-13 09:00 PST' WHERE title = 'Call'`);
  await dataSource.query(`DELETE FROM strata_migrations WHERE name LIKE '%Zones17978112%'`);
  expect(await dataSource.runMigrations()).toHaveLength(2);

  expect(await ada.run('{ me { timeZone } }')).toEqual({ timeZone: 'Asia/Tokyo' });
  expect(
    await ada.run('mutation ($id: ID!) { completeTodo(id: $id) { due { timeZone at } } }', todo),
  ).toEqual({
    due: { timeZone: 'America/Los_Angeles', at: '2027-03-14T16:00:00.000Z' },
  });
  expect(await dataSource.query(`SELECT due FROM todos WHERE title = 'Other'`)).toEqual([
    { due: '2027-03-13 09:00 Asia/Kolkata' },
  ]);
  await app.close();
});
