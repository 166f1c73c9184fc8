import assert from 'node:assert/strict';
import { it } from 'node:test';
import { TestApp } from 'strata-server/testing';
import { MapDatabase } from './store/database.js';
import type { Tables } from './store/tables.js';
import { testingModuleOn } from './store/testing-module.js';

async function start() {
  const database = new MapDatabase();
  const app = await TestApp.start(testingModuleOn(database));
  return Object.assign(app, {
    ada: await app.signUp('ada'),
    rowsIn: async (...names: (keyof Tables)[]) =>
      (await database.read((tables) => names.map((name) => tables[name].size)))._unsafeUnwrap(),
  });
}

await it('keeps accounts, tokens and throttles in its own store', async () => {
  await using app = await start();
  await assert.rejects(app.signUp('ADA'), /CONFLICT/);
  await assert.rejects(app.anonymous.signIn('ada', 'a wrong one'), /UNAUTHENTICATED/);
  await app.ada.run('mutation { signOut }');

  assert.equal(await app.ada.run('{ me { alias } }'), null);
  assert.deepEqual(await (await app.admin()).run('{ users { totalCount } }'), { totalCount: 2 });
  const [accounts, sessions, throttles = 0] = await app.rowsIn('accounts', 'sessions', 'throttles');
  assert.deepEqual([accounts, sessions], [2, 1]);
  // One for the sign-ups, and one for each way in which a wrong password is counted.
  assert.ok(throttles >= 2);
});

await it('keeps lists and todos in its own store', async () => {
  await using app = await start();
  const { ada } = app;
  const create = (input: object) =>
    ada.run('mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id } }', { input });
  const list = await ada.run('mutation { createTodoList(name: "Home") { id } }');
  const plants = await create({
    title: 'Plants',
    listId: list.id,
    tags: ['Green'],
    due: { date: '2027-01-04' },
    recurrence: { rule: 'FREQ=WEEKLY' },
  });
  await create({ title: 'Fern', parentId: plants.id, listId: list.id });
  const tea = await create({ title: 'Tea' });
  await ada.run('mutation ($id: ID!) { completeTodo(id: $id, expectedVersion: 1) { id } }', plants);
  await ada.run('mutation ($id: ID!) { updateTodo(id: $id, input: { title: "Thé" }) { id } }', tea);
  await ada.run('mutation ($id: ID!) { moveTodo(id: $id) { id } }', tea);

  const { data } = await ada.request(`{
    all: todos { nodes { title } }
    found: todos(filter: { search: "the" }) { totalCount }
    tagged: todos(filter: { tag: "green" }, orderBy: DUE) { nodes { due { date } list { openCount } subtasks { title } } }
  }`);
  assert.deepEqual(data, {
    all: { nodes: [{ title: 'Thé' }, { title: 'Plants' }, { title: 'Fern' }] },
    found: { totalCount: 1 },
    tagged: {
      nodes: [{ due: { date: '2027-01-11' }, list: { openCount: 2 }, subtasks: [{ title: 'Fern' }] }],
    },
  });
  assert.deepEqual(await app.rowsIn('lists', 'todos'), [1, 3]);

  await ada.run('mutation ($id: ID!) { deleteTodoList(id: $id) }', list);
  await ada.run('mutation ($id: ID!) { deleteTodo(id: $id) }', plants);
  assert.deepEqual(await app.rowsIn('lists', 'todos'), [0, 1]);
});

await it('imports a file into its own store once, and exports it', async () => {
  await using app = await start();
  const load = () =>
    app.ada.run('mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported skipped } }', {
      file: btoa('Buy milk\nCall Grace'),
    });

  assert.deepEqual(
    [await load(), await load()],
    [
      { imported: 2, skipped: 0 },
      { imported: 0, skipped: 2 },
    ],
  );
  assert.match(await app.ada.run('{ exportTodos(format: JSON) }'), /Buy milk[^]*Call Grace/);
  assert.deepEqual(await app.rowsIn('todos'), [2]);
});

await it('keeps challenges, attempts and progress in its own store', async () => {
  await using app = await start();
  const { id, valueA, valueB } = await app.ada.run('mutation { nextChallenge { id valueA valueB } }');
  await app.ada.run(
    'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { id } }',
    { id, answer: valueA * valueB },
  );

  const { data } = await app.ada.request(
    '{ attempts { nodes { challenge { answered } } } practiceStats { badges } leaderboard { points player { alias } } }',
  );
  assert.deepEqual(data, {
    attempts: { nodes: [{ challenge: { answered: true } }] },
    practiceStats: { badges: ['FIRST_CORRECT'] },
    leaderboard: [{ points: 10, player: { alias: 'ada' } }],
  });
  assert.deepEqual(await app.rowsIn('challenges', 'attempts', 'progress'), [1, 1, 1]);
});

await it('keeps a game in its own store when one player leaves with their data', async () => {
  await using app = await start();
  const grace = await app.signUp('grace');
  const game = await grace.run('mutation { createGame(input: { opponentAlias: "ada" }) { id } }');
  await grace.run('mutation ($id: ID!) { playMove(gameId: $id, field: 5) { id } }', game);
  await grace.run('mutation { createTodo(input: { title: "Leave" }) { id } }');
  await grace.run('mutation ($id: ID!) { deleteUser(id: $id) }', { id: grace.user.id });

  assert.deepEqual(await app.ada.run('{ games { nodes { moves status winner cross { alias } } } }'), {
    nodes: [{ moves: [5], status: 'RESIGNED', winner: 'NOUGHT', cross: null }],
  });
  assert.deepEqual(await app.rowsIn('accounts', 'games', 'todos'), [1, 1, 0]);
});
