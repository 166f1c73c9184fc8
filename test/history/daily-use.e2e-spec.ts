import { randomUUID } from 'node:crypto';
import { TestClock, type TestApp } from '../../src/testing/index.js';
import { badFields, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';
import { Desk, file } from './desk.js';

const weekly = (date: string) => ({ due: { date }, recurrence: { rule: 'FREQ=WEEKLY' } });

describe.each(STORES)('daily use on %s', (kind) => {
  const clock = new TestClock('2026-12-20T12:00:00Z');
  let app: TestApp;
  let ada: Desk;
  beforeAll(async () => (app = await startApp(kind, { clock })));
  beforeEach(async () => (ada = new Desk(await app.signUp())));
  afterAll(() => app.close());

  const dates = async () =>
    (await ada.all('due { date } completed')).map(
      ({ due, completed }) => `${due?.date ?? 'undated'}${completed ? ' done' : ''}`,
    );

  it('records who did what and when, and finds it by todo, list and kind', async () => {
    const listId = await ada.addList('Home');
    const id = await ada.add('Tea', weekly('2026-12-20'));
    const operationId = await ada.named('updateTodo', {
      id,
      input: { title: 'Coffee', listId, due: { date: '2026-12-21' } },
    });
    await ada.run('updateTodo', { id, input: { title: 'Coffee' } });
    for (const name of ['completeTodo', 'completeTodo', 'moveTodo', 'deleteTodo'])
      await ada.run(name, { id });
    await ada.run('importTodos', { input: file('Milk\nBread') });

    const own = [
      'DELETED Coffee',
      'MOVED Coffee position',
      'COMPLETED Coffee due',
      'COMPLETED Coffee due',
      'UPDATED Coffee title,due,list',
      'CREATED Tea',
    ];
    expect([
      await ada.activity(),
      await ada.activity({ todoId: id }),
      await ada.activity({ listId }),
    ]).toEqual([['IMPORTED', ...own], own, own.slice(0, -1)]);
    expect(
      (await ada.run('activity', { kind: 'COMPLETED' })).nodes.map(({ occurrence }: any) => occurrence),
    ).toEqual(['2026-12-28', '2026-12-21']);
    expect((await ada.run('activity', { kind: 'UPDATED' })).nodes).toMatchObject([
      { operationId, todoId: id, at: '2026-12-20T12:00:00.000Z', by: { id: (await ada.run('me')).id } },
    ]);
    const after = (await ada.run('activity', { first: 5 })).pageInfo.endCursor;
    expect(await ada.activity({ after })).toEqual(own.slice(-2));
  });

  it("moves a repeat's subtasks on with it, but for one that repeats itself", async () => {
    const parentId = await ada.add('Bins', weekly('2026-12-20'));
    await ada.run('completeTodo', { id: await ada.add('Sort', { parentId, due: { date: '2026-12-19' } }) });
    await ada.run('completeTodo', { id: await ada.add('Wash', { parentId }) });
    await ada.add('Bags', { parentId, ...weekly('2026-12-22') });
    await ada.run('completeTodo', { id: parentId, withSubtasks: true });
    expect(await dates()).toEqual(['2026-12-27', '2026-12-26', 'undated', '2026-12-22']);
  });

  it('completes all below a todo, or moves them to its list, only when asked', async () => {
    const [listId, id] = [await ada.addList('Home'), await ada.add('Cake')];
    await ada.add('Sift', { parentId: await ada.add('Flour', { parentId: id }) });
    await ada.run('updateTodo', { id, input: { listId } });
    await ada.run('completeTodo', { id });
    expect([
      await ada.titles({ filter: { inList: false } }),
      await ada.titles({ filter: { completed: true } }),
    ]).toEqual([['Flour', 'Sift'], ['Cake']]);
    await ada.run('reopenTodo', { id });
    await ada.run('updateTodo', { id, input: { listId }, withSubtasks: true });
    await ada.run('completeTodo', { id, withSubtasks: true });
    expect(await ada.run('todos', { filter: { inList: true, completed: true } })).toMatchObject({
      totalCount: 3,
    });
  });

  it('ticks an occurrence once, and catches up in one tick', async () => {
    const id = await ada.add('Bins', weekly('2026-11-02'));
    await Promise.all([1, 2].map(() => ada.run('completeTodo', { id, occurrence: '2026-11-02' })));
    expect(await dates()).toEqual(['2026-11-09']);
    expect(await ada.code('completeTodo', { id, occurrence: '2026-11-16' })).toBe('CONFLICT');
    expect(await badFields(ada.request('completeTodo', { id, occurrence: 'soon' }))).toEqual(['occurrence']);
    await ada.run('completeTodo', { id, catchUp: true });
    expect(await dates()).toEqual(['2026-12-21']);
  });

  it('updates many todos or none', async () => {
    const ids = [await ada.add('Tea'), await ada.add('Milk')];
    const input = { priority: 'HIGH' };
    expect(await ada.code('updateTodos', { ids: [...ids, randomUUID()], input })).toBe('NOT_FOUND');
    expect(await ada.code('updateTodos', { ids: Array(201).fill(ids[0]), input })).toBe('LIMIT_EXCEEDED');
    expect(await ada.run('updateTodos', { ids: [ids[1], ids[0], ids[1]], input })).toMatchObject([
      { title: 'Milk', priority: 'HIGH', version: 2 },
      { title: 'Tea', priority: 'HIGH', version: 2 },
    ]);
  });

  it('pages the last completed first, and then the open ones', async () => {
    const ids = [];
    for (const title of 'abcde') ids.push(await ada.add(title));
    for (const id of [ids[1], ids[3], ids[0]]) {
      clock.advance(1);
      await ada.run('completeTodo', { id });
    }
    const titles = [];
    for (
      let page;
      !page || page.pageInfo.hasNextPage;
      titles.push(...page.nodes.map(({ title }: any) => title))
    )
      page = await ada.run('todos', { orderBy: 'COMPLETED', first: 2, after: page?.pageInfo.endCursor });
    expect(titles.join('')).toBe('adbce');
  });

  it('counts the open todos of each tag, whatever its case', async () => {
    const parentId = await ada.add('A', { tags: ['work', 'Été'] });
    await ada.add('B', { tags: ['Work', 'gone'], parentId });
    await ada.run('completeTodo', { id: await ada.add('C', { tags: ['work', 'done'] }) });
    const counts = async () =>
      (await ada.run('tags')).map(({ tag, openCount }: any) => `${tag} ${openCount}`);
    expect(await counts()).toEqual(['done 0', 'Été 1', 'gone 1', 'work 2']);
    await ada.run('deleteTodo', { id: parentId });
    expect(await counts()).toEqual(['done 0', 'work 0']);
  });

  it('tells of lists that are added, renamed, imported and deleted', async () => {
    const changes = await (await connect(ada.client)).subscribe('subscription { todoListsChanged { name } }');
    const names = async () => (await changes.event()).map(({ name }: any) => name);
    const id = await ada.addList('Home');
    expect(await names()).toEqual(['Home']);
    await ada.run('renameTodoList', { id, name: 'House' });
    expect(await names()).toEqual(['House']);
    await ada.run('importTodos', { input: file('title,list\nMilk,Shop') });
    expect(await names()).toEqual(['House', 'Shop']);
    await ada.run('deleteTodoList', { id });
    expect(await names()).toEqual(['Shop']);
  });
});
