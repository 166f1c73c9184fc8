import { STORE } from '../../src/platform/database/store.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { TodoOrderService } from '../../src/features/todos/services/todo-order.service.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const FIELDS =
  '{ id title tags completed due { date time timeZone at } recurrence { rule from } list { name } parent { title } }';
const CREATE = `mutation ($input: CreateTodoInput!) { createTodo(input: $input) ${FIELDS} }`;
const UPDATE = `mutation ($id: ID!, $input: UpdateTodoInput!) { updateTodo(id: $id, input: $input) ${FIELDS} }`;
const COMPLETE = `mutation ($id: ID!) { completeTodo(id: $id) ${FIELDS} }`;
const MOVE = 'mutation ($id: ID!, $after: ID) { moveTodo(id: $id, afterId: $after) { id } }';
const PAGE = `query ($filter: TodoFilter, $orderBy: TodoOrder! = POSITION, $after: String) {
  todos(filter: $filter, orderBy: $orderBy, first: 2, after: $after) { nodes { title } pageInfo { endCursor hasNextPage } } }`;

describe.each(STORES)('organising todos on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;
  const create = (title: string, input: object = {}) => ada.run(CREATE, { input: { title, ...input } });
  const update = ({ id }: any, input: object) => ada.request(UPDATE, { id, input });
  const newList = (name: string) =>
    ada.run('mutation ($name: String!) { createTodoList(name: $name) { id } }', { name });
  const moveTo = (timeZone: string) =>
    ada.run(
      'mutation ($id: ID!, $timeZone: String) { updateUser(id: $id, input: { timeZone: $timeZone }) { id } }',
      { ...ada.user, timeZone },
    );

  /** All the titles, read two at a time. */
  async function titles(variables: object = {}, after?: string): Promise<string> {
    const { nodes, pageInfo } = await ada.run(PAGE, { ...variables, after });
    const rest = pageInfo.hasNextPage ? await titles(variables, pageInfo.endCursor) : '';
    return [...nodes.map(({ title }: any) => title), rest].join('');
  }

  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => (ada = await app.signUp()));
  afterAll(() => app.close());

  it("counts a list's open todos, and keeps them when the list goes", async () => {
    const list = await newList(' Home ');
    await ada.run(COMPLETE, await create('a', { listId: list.id }));
    await create('b', { listId: list.id });
    await create('c');
    expect(await ada.run('{ todoLists { name openCount } }')).toEqual([{ name: 'Home', openCount: 1 }]);
    expect(await titles({ filter: { listId: list.id, completed: false } })).toBe('b');
    await ada.run('mutation ($id: ID!) { deleteTodoList(id: $id) }', list);
    expect((await ada.run('{ todos { nodes { list { id } } } }')).nodes).toEqual(
      Array(3).fill({ list: null }),
    );
  });

  it("does not file a todo in someone else's list, or under their todo", async () => {
    const [list, todo] = [await newList('Mine'), await create('mine')];
    ada = await app.signUp();
    for (const input of [{ listId: list.id }, { parentId: todo.id }]) {
      expect(await codeOf(ada.request(CREATE, { input: { title: 'x', ...input } }))).toBe('NOT_FOUND');
    }
  });

  it('compares tags without case, and takes up to 50', async () => {
    const todo = await create('a', { tags: ['Größe', ' GRÖSSE ', 'x'] });
    expect([todo.tags, await titles({ filter: { tag: 'größe' } })]).toEqual([['Größe', 'x'], 'a']);
    const tags = Array.from({ length: 51 }, (_, index) => `t${index}`);
    expect(await codeOf(update(todo, { tags: tags.slice(1) }))).toBe('OK');
    expect(await badFields(update(todo, { tags }))).toEqual(['tags']);
  });

  it('nests 8 deep, never in a circle, and deletes from the top down', async () => {
    const chain = [await create('1')];
    for (const title of '2345678') chain.push(await create(title, { parentId: chain.at(-1).id }));
    expect(await badFields(ada.request(CREATE, { input: { title: '9', parentId: chain[7].id } }))).toEqual([
      'parentId',
    ]);
    expect(await badFields(update(chain[0], { parentId: (await create('x')).id }))).toEqual(['parentId']);
    expect(await badFields(update(chain[5], { parentId: chain[6].id }))).toEqual(['parentId']);
    expect(await badFields(update(chain[7], { parentId: chain[7].id }))).toEqual(['parentId']);
    expect(await titles({ filter: { topLevel: true } })).toBe('1x');
    await ada.run('mutation ($id: ID!) { deleteTodo(id: $id) }', chain[2]);
    expect(await titles()).toBe('12x');
  });

  it('refuses one of two moves at once that would together make a circle', async () => {
    const [a, b] = [await create('a'), await create('b')];
    const codes = await Promise.all([
      codeOf(update(a, { parentId: b.id })),
      codeOf(update(b, { parentId: a.id })),
    ]);
    expect(codes.sort()).toEqual(['BAD_USER_INPUT', 'OK']);
  });

  it('moves a todo after another, or to the top', async () => {
    const [a, b, c] = [await create('a'), await create('b'), await create('c')];
    await ada.run(MOVE, { id: a.id, after: b.id });
    await ada.run(MOVE, { id: c.id });
    await create('d');
    expect(await titles()).toBe('cbad');
    expect(await badFields(ada.request(MOVE, { id: a.id, after: a.id }))).toEqual(['afterId']);
  });

  it('keeps the order through 5,000 moves into the same gap', async () => {
    const [top, ...movers] = [await create('t'), await create('a'), await create('b'), await create('c')];
    await create('z');
    const actor = { id: ada.user.id as any, role: 'MEMBER' as const, timeZone: 'UTC' };
    for (let move = 0; move < 5000; move += 1) {
      (await app.get(TodoOrderService).move(actor, movers[move % 3].id, top.id))._unsafeUnwrap();
    }
    expect(await titles()).toBe('tbacz');
  }, 120_000);

  it("orders and filters by due date as the user's own calendar has it", async () => {
    await create('-');
    await create('d', { due: { date: '2027-01-02', time: '00:00', timeZone: 'America/Los_Angeles' } });
    await create('c', { due: { date: '2027-01-02' } });
    await create('b', { due: { date: '2027-01-02', time: '13:00', timeZone: 'Asia/Tokyo' } });
    await create('a', { due: { date: '2027-01-01' } });
    await create('e', { due: { date: '2027-01-03' } });
    await create('+');
    const secondOfJanuary = { filter: { dueFrom: '2027-01-02', dueTo: '2027-01-02' }, orderBy: 'DUE' };

    await moveTo('America/Los_Angeles');
    expect([await titles({ orderBy: 'DUE' }), await titles(secondOfJanuary)]).toEqual(['abcde-+', 'cd']);
    await moveTo('Asia/Tokyo');
    expect([await titles({ orderBy: 'DUE' }), await titles(secondOfJanuary)]).toEqual(['acbde-+', 'cbd']);
    expect(await titles({ filter: { dueTo: '2027-01-01' } })).toBe('a');
  });

  it('takes a cursor only in the order that it came from', async () => {
    await create('a');
    const after = (await ada.run(PAGE)).pageInfo.endCursor;
    expect(await badFields(ada.request(PAGE, { after, orderBy: 'NEWEST' }))).toEqual(['after']);
  });

  it("gives a time the user's zone, leaves an all-day date alone, and lists each bad part", async () => {
    await moveTo('Europe/Berlin');
    expect((await create('a', { due: { date: '2027-07-01', time: '09:30:15' } })).due).toEqual({
      date: '2027-07-01',
      time: '09:30',
      timeZone: 'Europe/Berlin',
      at: '2027-07-01T07:30:00.000Z',
    });
    expect((await create('b', { due: { date: '2027-01-01' } })).due).toEqual({
      date: '2027-01-01',
      time: null,
      timeZone: null,
      at: null,
    });
    const input = {
      title: 'c',
      due: { date: '2027-02-30', time: '24:00', timeZone: 'Nowhere' },
      recurrence: { rule: 'FREQ=HOURLY' },
    };
    expect(await badFields(ada.request(CREATE, { input }))).toEqual([
      'due.date',
      'due.time',
      'due.timeZone',
      'recurrence.rule',
    ]);
  });

  it('moves a repeating todo on and reopens its subtasks, until its last occurrence', async () => {
    const recurrence = { rule: 'FREQ=MONTHLY;COUNT=3' };
    const rent = await create('r', { due: { date: '2027-01-31' }, recurrence });
    await ada.run(COMPLETE, await create('s', { parentId: (await create('p', { parentId: rent.id })).id }));

    expect(await ada.run(COMPLETE, rent)).toMatchObject({ completed: false, due: { date: '2027-02-28' } });
    expect(await titles({ filter: { completed: false } })).toBe('rps');
    // A form sends every field back, which must not restart the series.
    await update(rent, { due: { date: '2027-02-28' }, recurrence });
    expect(await ada.run(COMPLETE, rent)).toMatchObject({ completed: false, due: { date: '2027-03-31' } });
    expect(await ada.run(COMPLETE, rent)).toMatchObject({ completed: true, due: { date: '2027-03-31' } });
  });

  it('keeps no rule without a due date, and no impossible one', async () => {
    const recurrence = { rule: 'FREQ=DAILY' };
    expect(await badFields(ada.request(CREATE, { input: { title: 'a', recurrence } }))).toEqual(['due']);
    const todo = await create('a', { due: { date: '2027-01-01' }, recurrence });
    expect(await badFields(update(todo, { due: null }))).toEqual(['due']);
    expect(
      await badFields(update(todo, { recurrence: { rule: 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' } })),
    ).toEqual(['recurrence.rule']);
    expect(await codeOf(update(todo, { due: null, recurrence: null }))).toBe('OK');
  });

  it('reads a page with its relations in a fixed number of queries', async () => {
    const reads = jest.spyOn(app.get(STORE) as any, kind === 'memory' ? 'read' : 'select');
    const queriesWith = async (todos: number) => {
      for (let made = 0; made < todos; made += 2) {
        const { id: listId } = await newList('List');
        await create('child', { listId, parentId: (await create('parent', { listId })).id });
      }
      reads.mockClear();
      await ada.run('{ todos { nodes { list { name } parent { title } subtasks { title } } } }');
      return reads.mock.calls.length;
    };
    expect(await queriesWith(2)).toBe(await queriesWith(30));
    expect((await app.get(TODO_REPOSITORY).count(ada.user.id as any, {}))._unsafeUnwrap()).toBe(32);
    reads.mockRestore();
  });
});
