import { copyFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { GraphqlClient, TestClock, type TestApp } from '../../src/testing/index.js';
import { Dice } from '../model/dice.js';
import { startApp } from '../support/app.js';
import { emptyStore, STORES } from '../support/stores.js';
import { atDesk } from './at-desk.js';
import { Desk, file } from './desk.js';
import { Follower } from './follower.js';
import { randomChange } from './random-change.js';

describe.each(STORES)('catching up on %s', (kind) => {
  const clock = new TestClock();
  let apps: TestApp[];
  let ada: Desk;
  let alias: string;
  beforeAll(async () => {
    const settings = { DATABASE_URL: await emptyStore(kind) };
    apps = [await startApp('memory', { clock, settings })];
    if (kind === 'postgres') apps.push(await startApp('memory', { clock, settings }));
  });
  beforeEach(async () => {
    const client = await apps[0]!.signUp();
    [ada, alias] = [new Desk(client), client.user.alias];
  });
  afterAll(() => Promise.all(apps.map((app) => app.close())));

  it.each([1, 2])('ends with just what todos gives after concurrent writes, with seed %i', async (seed) => {
    const deskOn = (index: number) =>
      new Desk(new GraphqlClient(apps[index % apps.length]!.url, ada.client.token));
    const [early, late] = [new Follower(), new Follower()];
    const trashed: string[] = [];
    let written = 0;
    const write = async (writer: number) => {
      const [dice, desk] = [new Dice(seed * 10 + writer), deskOn(writer)];
      for (let change = 0; change < 40; change += 1) {
        const [name, variables] = randomChange(dice, {
          todos: [...early.held.keys()],
          lists: early.lists,
          trashed,
        });
        const operationId = randomUUID();
        const code = await desk.code(name, { ...variables, operationId });
        expect(code).toMatch(/OK|NOT_FOUND|CONFLICT|BAD_USER_INPUT/);
        if (name === 'deleteTodo') trashed.push(variables.id as string);
        if (dice.chance(0.15)) await desk.code('undo', { operationId });
        if (dice.chance(0.05)) await desk.code('deleteTodoList', { id: early.lists[0] ?? '' });
        written += 1;
      }
    };
    const writing = Promise.all([0, 1, 2, 3].map(write));
    let isOver = false as boolean;
    void writing.catch(() => undefined).finally(() => (isOver = true));
    for (let turn = 0; !isOver; turn += 1) {
      await early.step(deskOn(turn), 1 + (turn % 20));
      // This one is still getting everything while the todos change.
      if (written > 80) await late.step(deskOn(turn), 2);
    }
    await writing;

    for (const follower of [early, late]) await follower.expectToCatchUp(ada, 0, 7);
    expect(early.held.size).toBeGreaterThan(10);
  });

  it('gives only what has changed, neighbours that made room included', async () => {
    await ada.run('importTodos', { input: file('a\nb\nc\nd\ne') });
    const [ids, follower] = [(await ada.all('id')).map(({ id }) => id), new Follower()];
    await follower.expectToCatchUp(ada, 0);
    await ada.run('completeTodo', { id: ids[0] });
    await ada.run('deleteTodo', { id: ids[4] });
    expect(await follower.step(ada)).toMatchObject({
      todos: [{ title: 'a' }],
      removedTodoIds: [ids[4]],
      hasMore: false,
    });
    expect(await follower.step(ada)).toMatchObject({ todos: [], removedTodoIds: [], reset: false });
    for (let move = 0; move < 30; move += 1) {
      await ada.run('moveTodo', { id: ids[1 + (move % 3)], afterId: ids[0] });
      await follower.expectToCatchUp(ada, 0);
    }
  });

  it("resets a cursor that is someone else's, or is none", async () => {
    await ada.add('Hers');
    const [bob, follower] = [new Desk(await apps[0]!.signUp()), new Follower()];
    await bob.add('His');
    await follower.expectToCatchUp(bob, 0);
    await follower.expectToCatchUp(ada, 1);
    follower.since = 'nonsense';
    await follower.expectToCatchUp(ada, 2);
  });

  it('resets an expired cursor, but not a fresh one whose last change has been swept', async () => {
    const [away, present] = [new Follower(), new Follower()];
    const id = await ada.add('Tea');
    await away.expectToCatchUp(ada, 0);
    await ada.run('deleteTodo', { id });
    clock.advance(91 * DAY_MS);
    ada = new Desk(await apps[0]!.anonymous.signIn(alias));
    await apps[0]!.get(Housekeeping).sweepAll();
    await present.expectToCatchUp(ada, 0);
    await ada.add('Coffee');
    await away.expectToCatchUp(ada, 1);
    await present.expectToCatchUp(ada, 0);
  });
});

describe('a cursor from before a restore', () => {
  it('is reset after a file has been copied back, though the count has passed it again', async () => {
    const [url, follower] = [await emptyStore('sqlite'), new Follower()];
    const path = url.slice('sqlite:'.length);
    await atDesk(url, (ada) => ada.add('Kept'), true);
    copyFileSync(path, `${path}.copy`);
    await atDesk(url, (ada) => ada.add('Lost').then(() => follower.expectToCatchUp(ada, 0)));
    copyFileSync(`${path}.copy`, path);
    await atDesk(url, async (ada) => {
      for (const title of ['New', 'Newer']) await ada.add(title);
      await follower.expectToCatchUp(ada, 1);
    });
  });
});
