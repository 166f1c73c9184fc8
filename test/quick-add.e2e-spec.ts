import type { TestApp } from '../src/testing/index.js';
import { badFields, startApp } from './support/app.js';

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
