import { randomUUID } from 'node:crypto';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const FIELDS = '{ id title notes priority completed completedAt version }';
const CREATE = `mutation ($input: CreateTodoInput!) { createTodo(input: $input) ${FIELDS} }`;
const UPDATE = `mutation ($id: ID!, $input: UpdateTodoInput!, $version: Int) { updateTodo(id: $id, input: $input, expectedVersion: $version) ${FIELDS} }`;
const GET = `query ($id: ID!) { todo(id: $id) ${FIELDS} }`;
const PAGE = `query ($first: Int! = 50, $after: String) { todos(first: $first, after: $after) {
  totalCount nodes { title } edges { cursor } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } } }`;

describe.each(STORES)('todos on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;
  const create = (input: object) => ada.run(CREATE, { input });

  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => (ada = await app.signUp()));
  afterAll(() => app.close());

  it('creates, completes, reopens and deletes', async () => {
    const todo = await create({ title: '  Buy milk ' });
    expect(todo).toMatchObject({
      title: 'Buy milk',
      notes: '',
      priority: 'NONE',
      completed: false,
      version: 1,
    });
    const complete = () => ada.run(`mutation ($id: ID!) { completeTodo(id: $id) ${FIELDS} }`, todo);
    const done = { ...todo, completed: true, completedAt: '2027-01-04T09:00:00.000Z', version: 2 };
    expect([await complete(), await complete()]).toEqual([done, done]);
    expect(await ada.run(`mutation ($id: ID!) { reopenTodo(id: $id) ${FIELDS} }`, todo)).toEqual({
      ...todo,
      version: 3,
    });
    expect(await ada.run('mutation ($id: ID!) { deleteTodo(id: $id) }', todo)).toBe(todo.id);
    expect(await codeOf(ada.request(GET, todo))).toBe('NOT_FOUND');
  });

  it('gives the same on a page as by id, for text that looks like JSON or must be escaped in it', async () => {
    const texts = ['null', '1e3', '["a", {"b": 1}]', '"\\u0041" \\', '🦊 Женя'];
    const inputs = texts.map((title) => ({ title, notes: `${title}\u0001\t\r\n\u2028\u007f.` }));
    const todos = [];
    for (const input of inputs) todos.push(await ada.run(GET, await create(input)));
    expect(todos).toMatchObject(inputs);
    expect(await ada.run(`{ todos { nodes ${FIELDS} } }`)).toEqual({ nodes: todos });
  });

  it('counts characters, not code units, up to the limits', async () => {
    const input = { title: '🦊'.repeat(1000), notes: 'n'.repeat(100_000) };
    expect(await ada.run(GET, await create(input))).toMatchObject(input);
    const longer = { title: `${input.title}x`, notes: `${input.notes}x` };
    expect(await badFields(ada.request(CREATE, { input: longer }))).toEqual(['title', 'notes']);
  });

  it.each(['   ', 'a\0b', 'half \uD83E'])('refuses the title %j', async (title) => {
    expect(await badFields(ada.request(CREATE, { input: { title } }))).toEqual(['title']);
  });

  it("takes the client's id once, in either case", async () => {
    const id = randomUUID();
    expect((await create({ id: id.toUpperCase(), title: 'Once' })).id).toBe(id);
    expect(await codeOf(ada.request(CREATE, { input: { id, title: 'Twice' } }))).toBe('CONFLICT');
    expect(await badFields(ada.request(CREATE, { input: { id: 'mine', title: 'Bad' } }))).toEqual(['id']);
  });

  it('keeps what an update leaves out, clears on null, and refuses a null title', async () => {
    const { id } = await create({ title: 'A', notes: 'n', priority: 'HIGH' });
    expect(await ada.run(UPDATE, { id, input: { notes: null } })).toMatchObject({
      title: 'A',
      notes: '',
      priority: 'HIGH',
    });
    expect(await badFields(ada.request(UPDATE, { id, input: { title: null } }))).toEqual(['title']);
  });

  it('lets one of two updates with the same expectedVersion win', async () => {
    const { id } = await create({ title: 'A' });
    const codes = await Promise.all(
      ['B', 'C'].map((title) => codeOf(ada.request(UPDATE, { id, input: { title }, version: 1 }))),
    );
    expect(codes.sort()).toEqual(['CONFLICT', 'OK']);
  });

  it('pages in the order of creation', async () => {
    for (const title of 'abc') await create({ title });
    const first = await ada.run(PAGE, { first: 2 });
    const [startCursor, endCursor] = first.edges.map(({ cursor }: any) => cursor);
    expect(first).toMatchObject({ totalCount: 3, nodes: [{ title: 'a' }, { title: 'b' }] });
    expect(first.pageInfo).toEqual({ hasNextPage: true, hasPreviousPage: false, startCursor, endCursor });
    expect(await ada.run(PAGE, { after: endCursor })).toMatchObject({
      nodes: [{ title: 'c' }],
      pageInfo: { hasNextPage: false, hasPreviousPage: true },
    });
  });

  it('refuses a bad page size, a made-up cursor and an id that is no UUID', async () => {
    expect(await badFields(ada.request(PAGE, { first: 0, after: 'made-up' }))).toEqual(['first', 'after']);
    expect(await badFields(ada.request(PAGE, { first: 201 }))).toEqual(['first']);
    expect(await codeOf(ada.request(PAGE, { first: 200 }))).toBe('OK');
    expect(await codeOf(ada.request(GET, { id: 'not-a-uuid' }))).toBe('NOT_FOUND');
  });
});
