import { randomUUID } from 'node:crypto';
import type { TestApp } from '../../src/testing/index.js';
import { badFields, startApp } from '../support/app.js';

const PARSE = `query ($text: String!, $typedAt: DateTime) { parseTodo(text: $text, typedAt: $typedAt) {
  title due { date time at } recurrence { rule from } priority tags list { name openCount } understood { start end } } }`;

let app: TestApp;
beforeAll(async () => (app = await startApp('memory')));
afterAll(() => app.close());

it("reads a line with the user's own lists, and no one else's", async () => {
  const [ada, bob] = [await app.signUp(), await app.signUp()];
  await ada.run('mutation { createTodoList(name: "Garden") { id } }');
  const text = 'Water the ferns every 2 weeks p2 +Garden';
  expect(await ada.run(PARSE, { text })).toEqual({
    title: 'Water the ferns',
    due: { date: '2027-01-04', time: null, at: null },
    recurrence: { rule: 'FREQ=WEEKLY;INTERVAL=2', from: 'DUE_DATE' },
    priority: 'HIGH',
    tags: [],
    list: { name: 'Garden', openCount: 0 },
    understood: [
      { start: 16, end: 29 },
      { start: 30, end: 32 },
      { start: 33, end: 40 },
    ],
  });
  expect(await bob.run(PARSE, { text })).toMatchObject({ title: 'Water the ferns +Garden', list: null });
});

it("counts from when the line was typed, in the user's zone", async () => {
  const ada = await app.signUp();
  const move = 'mutation ($id: ID!) { updateUser(id: $id, input: { timeZone: "Asia/Tokyo" }) { id } }';
  await ada.run(move, await ada.run('{ me { id } }'));
  expect(
    await ada.run(PARSE, { text: 'Pay rent tomorrow 9am #home', typedAt: '2026-12-30T20:00:00Z' }),
  ).toMatchObject({
    due: { date: '2027-01-01', time: '09:00', at: '2027-01-01T00:00:00.000Z' },
    tags: ['home'],
  });
});

it('takes 2,000 characters, and refuses more or a time at the edge of the calendar', async () => {
  const ada = await app.signUp();
  const text = '1 '.repeat(1000);
  expect((await ada.run(PARSE, { text })).title).toBe(text.trim());
  const beyond = { text: `${text}1`, typedAt: '9999-12-31T23:00:00Z' };
  expect(await badFields(ada.request(PARSE, beyond))).toEqual(['text', 'typedAt']);
});

describe('quickAddTodo', () => {
  const ADD = `mutation ($text: String!, $id: ID, $input: UpdateTodoInput, $operationId: ID) {
    quickAddTodo(text: $text, id: $id, input: $input, operationId: $operationId) {
      id title notes due { date time } recurrence { rule } priority tags list { name } } }`;

  it('stores what the line says, and takes the rest from the input', async () => {
    const ada = await app.signUp();
    const { id: listId } = await ada.run('mutation { createTodoList(name: "Inbox") { id } }');
    await ada.run('mutation { createTodoList(name: "Home office") { id } }');
    const input = { listId, notes: 'n', priority: 'LOW', tags: ['view'], due: { date: '2027-02-03' } };
    const add = (text: string) => ada.run(ADD, { text, input });
    expect(await add('Pay rent tomorrow 9am p1 #home +home office')).toMatchObject({
      title: 'Pay rent',
      notes: 'n',
      due: { date: '2027-01-05', time: '09:00' },
      priority: 'URGENT',
      tags: ['home'],
      list: { name: 'Home office' },
    });
    expect(await add('Order 12 eggs')).toMatchObject({
      title: 'Order 12 eggs',
      due: { date: '2027-02-03', time: null },
      priority: 'LOW',
      tags: ['view'],
      list: { name: 'Inbox' },
    });
    expect((await add('Call Bob 9am')).due).toEqual({ date: '2027-02-03', time: '09:00' });
    expect(await add('Bins every friday')).toMatchObject({
      due: { date: '2027-02-05' },
      recurrence: { rule: 'FREQ=WEEKLY;BYDAY=FR' },
    });
  });

  it('refuses a line that leaves no title, and an id that is no UUID', async () => {
    const ada = await app.signUp();
    expect(await badFields(ada.request(ADD, { text: 'tomorrow 9am' }))).toEqual(['title']);
    expect(await badFields(ada.request(ADD, { text: 'Tea 9am', id: 'x' }))).toEqual(['id']);
  });

  it('makes one todo when it is sent again, and can be undone', async () => {
    const ada = await app.signUp();
    const sent = { text: 'Tea tomorrow', id: randomUUID(), operationId: randomUUID() };
    const first = await ada.run(ADD, sent);
    expect([first.id, await ada.run(ADD, sent)]).toEqual([sent.id, first]);
    await ada.run('mutation ($operationId: ID!) { undo(operationId: $operationId) }', sent);
    expect(await ada.run('{ todos { totalCount } }')).toEqual({ totalCount: 0 });
  });
});
