import { JOURNAL_REPOSITORY, TRASH_REPOSITORY } from '../../src/features/todos/index.js';
import { USAGE_REPOSITORY } from '../../src/index.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { value } from '../../src/testing/contracts/contract.js';
import { TestClock, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { Desk, file } from './desk.js';

const LONG = 'n'.repeat(99_000);

describe.each(STORES)('on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  let ada: Desk;
  let user: SignedInClient['user'];
  beforeAll(
    async () =>
      (app = await startApp(kind, { clock, settings: { STRATA_HISTORY_DAYS: '40', STRATA_QUOTA_MB: '1' } })),
  );
  beforeEach(async () => {
    const client = await app.signUp();
    [ada, user] = [new Desk(client), client.user];
  });
  afterAll(() => app.close());

  const wait = async (milliseconds: number) => {
    clock.advance(milliseconds);
    ada = new Desk(await app.anonymous.signIn(user.alias));
  };
  const stored = async () => ({
    entries: (await value(app.get(JOURNAL_REPOSITORY).entries(user.id as never, [1, 2000]))).length,
    deletions: await value(app.get(TRASH_REPOSITORY).count({ ownerId: user.id as never }, 0)),
    bytes: await value(app.get(USAGE_REPOSITORY).add(user.id as never, 0)),
  });

  describe('the trash', () => {
    it('gives a todo back whole, with more subtasks than are read at once', async () => {
      const rows = Array.from(
        { length: 120 },
        (_, index) => `${index},Todo ${index},${index > 0 ? index >> 2 : ''},Shop,home`,
      );
      await ada.run('importTodos', { input: file(`id,title,parent,list,tags\n${rows.join('\n')}`) });
      const before = await ada.all();
      const { id } = before[0];
      await ada.run('deleteTodo', { id });
      expect([
        await ada.all(),
        await ada.code('todo', { id }),
        await ada.code('restoreTodo', { id: before[1].id }),
      ]).toEqual([[], 'NOT_FOUND', 'NOT_FOUND']);
      expect(await ada.run('trash')).toMatchObject({
        totalCount: 1,
        nodes: [{ id, title: 'Todo 0', subtaskCount: 119 }],
      });
      await ada.run('restoreTodo', { id });
      expect([await ada.all(), (await ada.run('trash')).totalCount]).toEqual([before, 0]);
    });

    it('gives it back without a list or parent that has gone', async () => {
      const [listId, parentId] = [await ada.addList('Home'), await ada.add('Cake')];
      const id = await ada.add('Flour', { listId, parentId });
      for (const gone of [id, parentId]) await ada.run('deleteTodo', { id: gone });
      await ada.run('deleteTodoList', { id: listId });
      expect((await ada.run('trash')).nodes.map(({ title }: any) => title)).toEqual(['Cake', 'Flour']);
      expect(await ada.run('restoreTodo', { id })).toMatchObject({ list: null, parent: null });
    });

    it('gives it back at the top if its parent now lies too deep', async () => {
      const parentId = await ada.add('Parent');
      const id = await ada.add('Child', { parentId });
      await ada.run('deleteTodo', { id });
      let above = null;
      for (let level = 1; level < 8; level += 1) above = await ada.add('Above', { parentId: above });
      await ada.run('updateTodo', { id: parentId, input: { parentId: above } });
      expect((await ada.run('restoreTodo', { id })).parent).toBeNull();
    });

    it('gives it back with a new id if another todo has taken its own', async () => {
      const id = await ada.add('Old');
      await ada.run('deleteTodo', { id });
      await ada.add('New', { id });
      expect([
        await ada.code('restoreTodo', { id }),
        await ada.titles(),
        await ada.run('emptyTrash'),
      ]).toEqual(['OK', ['New', 'Old'], 0]);
    });

    it('lasts 30 days, and the history as long as its setting says', async () => {
      await ada.run('importTodos', {
        input: file(Array.from({ length: 600 }, (_, index) => `Todo ${index}`).join('\n')),
      });
      const [{ id }] = await ada.all('id');
      const operationId = await ada.named('deleteTodo', { id });
      const full = await stored();
      await wait(30 * DAY_MS - 1);
      await app.get(Housekeeping).sweepAll();
      expect([(await ada.run('trash')).totalCount, await stored()]).toEqual([1, full]);
      await wait(1);
      expect([
        (await ada.run('trash')).totalCount,
        await ada.code('restoreTodo', { id }),
        await ada.activity(),
      ]).toEqual([0, 'NOT_FOUND', ['DELETED Todo 0', 'IMPORTED']]);
      await wait(10 * DAY_MS);
      expect([await ada.activity(), await ada.code('undo', { operationId })]).toEqual([[], 'NOT_FOUND']);
      await app.get(Housekeeping).sweepAll();
      expect(await stored()).toEqual({ entries: 0, deletions: 0, bytes: full.bytes - 506 });
    });

    it('goes with the account, as does the history', async () => {
      await ada.run('deleteTodo', { id: await ada.add('Tea') });
      expect(await stored()).toEqual({ entries: 2, deletions: 1, bytes: 503 });
      await ada.run('deleteUser', { id: user.id });
      expect(await stored()).toEqual({ entries: 0, deletions: 0, bytes: 0 });
    });
  });

  describe('the quota', () => {
    it('refuses only growth, in every feature, until room is made', async () => {
      const challengeId = (await ada.run('randomChallenge')).id;
      const id = await ada.add('0', { notes: 'n'.repeat(4400) });
      for (const title of '0123456789') await ada.add(title, { notes: LONG });
      const growth: [string, object][] = [
        ['createTodo', { input: { title: 'More' } }],
        ['updateTodo', { id, input: { title: 't'.repeat(200) } }],
        ['importTodos', { input: file('More') }],
        ['createChallenge', { input: { valueA: 2, valueB: 3 } }],
        ['attemptChallenge', { challengeId, resultAttempt: 1 }],
        ['createGame', { input: { computer: 'RANDOM' } }],
      ];
      const limits = async () => {
        const replies = [];
        for (const [name, variables] of growth) replies.push(await ada.request(name, { ...variables }));
        return replies.map(({ errors }) => errors?.[0]?.extensions?.limit ?? errors?.[0]?.message ?? 'OK');
      };
      expect([await limits(), (await stored()).bytes]).toEqual([Array(6).fill('quota'), 999_911]);

      const last = (await ada.all('id')).at(-1);
      await ada.run('completeTodo', { id });
      expect(await ada.run('exportTodos', { format: 'JSON' })).toContain(LONG);
      await ada.run('deleteTodo', last);
      await ada.run('emptyTrash');
      expect(await limits()).toEqual(Array(6).fill('OK'));
    });

    it('is matched by as much history, of which the oldest goes first', async () => {
      const id = await ada.add('Tea', { notes: LONG });
      const edits = [];
      for (let edit = 0; edit < 15; edit += 1)
        edits.push(await ada.named('updateTodo', { id, input: { notes: `${LONG}${edit}` } }));
      expect([
        (await stored()).entries,
        await ada.undo(edits.at(-1)!),
        await ada.code('undo', { operationId: edits[0] }),
      ]).toEqual([11, true, 'NOT_FOUND']);
    });
  });
});
