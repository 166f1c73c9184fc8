import { randomUUID } from 'node:crypto';
import { GraphqlClient, type TestApp } from '../../src/testing/index.js';
import { badFields, startApp } from '../support/app.js';
import { emptyStore, STORES } from '../support/stores.js';
import { Desk, file } from './desk.js';

const DAILY = { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=DAILY' } };

describe.each(STORES)('an operation id on %s', (kind) => {
  let apps: TestApp[];
  let ada: Desk;
  let elsewhere: Desk;
  beforeAll(async () => {
    const settings = { DATABASE_URL: await emptyStore(kind) };
    apps = [await startApp('memory', { settings })];
    if (kind === 'postgres') apps.push(await startApp('memory', { settings }));
  });
  beforeEach(async () => {
    ada = new Desk(await apps[0]!.signUp());
    elsewhere = new Desk(new GraphqlClient(apps.at(-1)!.url, ada.client.token));
  });
  afterAll(() => Promise.all(apps.map((app) => app.close())));

  it('has one effect and one answer, however often and wherever it is sent at once', async () => {
    const [id, other] = [await ada.add('Water', DAILY), await ada.add('Other')];
    const calls: [string, object][] = [
      ['createTodo', { input: { title: 'Tea' } }],
      ['completeTodo', { id }],
      ['updateTodo', { id, input: { notes: 'Ferns' }, expectedVersion: 2 }],
      ['updateTodos', { ids: [id, other], input: { priority: 'LOW' } }],
      ['moveTodo', { id: other }],
      ['deleteTodo', { id: other }],
      ['restoreTodo', { id: other }],
      ['importTodos', { input: file('Buy milk') }],
    ];
    for (const [name, variables] of calls) {
      const sent = { ...variables, operationId: randomUUID() };
      const answers = await Promise.all([ada, elsewhere, ada, elsewhere].map((desk) => desk.run(name, sent)));
      expect(answers).toEqual(Array(4).fill(answers[0]));
    }
    expect(await ada.all('title version due { date }')).toEqual([
      { title: 'Other', version: 4, due: null },
      { title: 'Water', version: 4, due: { date: '2027-01-05' } },
      { title: 'Tea', version: 1, due: null },
      { title: 'Buy milk', version: 1, due: null },
    ]);
  });

  it('gives the todo as it is now, also after it changed nothing or was undone', async () => {
    const id = await ada.add('Tea');
    const nothing = await ada.named('reopenTodo', { id });
    const undone = await ada.named('updateTodo', { id, input: { title: 'Coffee' } });
    await ada.undo(undone);
    await ada.run('completeTodo', { id });
    const now = { title: 'Tea', completed: true, version: 4 };
    expect(await ada.run('reopenTodo', { id, operationId: nothing.toUpperCase() })).toMatchObject(now);
    expect(
      await ada.run('updateTodo', { id, input: { title: 'Coffee' }, operationId: undone }),
    ).toMatchObject(now);
  });

  it("is CONFLICT with other arguments, and is each user's own", async () => {
    const id = await ada.add('Tea');
    const operationId = await ada.named('updateTodo', { id, input: { title: 'Coffee' } });
    const bob = new Desk(await apps[0]!.signUp());
    expect([
      await ada.code('updateTodo', { id, input: { title: 'Coffee', notes: null }, operationId }),
      await ada.code('deleteTodo', { id, operationId }),
      await bob.code('createTodo', { input: { title: 'His' }, operationId }),
    ]).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
  });

  it('is not used up by a failure or a dry run, and must be a UUID', async () => {
    const operationId = randomUUID();
    expect(await ada.code('createTodo', { input: { title: ' ' }, operationId })).toBe('BAD_USER_INPUT');
    await ada.run('importTodos', { input: { ...file('Tea'), dryRun: true }, operationId });
    await ada.run('importTodos', { input: file('Tea'), operationId });
    expect(await ada.titles()).toEqual(['Tea']);
    expect(await badFields(ada.request('createTodo', { input: { title: 'Tea' }, operationId: '7' }))).toEqual(
      ['operationId'],
    );
  });
});
