import { errAsync } from 'neverthrow';
import { storeUnavailable } from '../../src/platform/results/errors.js';
import type { GraphqlClient, SignedInClient, TestApp } from '../../src/testing/index.js';
import { WRITTEN_FORMATS } from '../../src/features/todo-files/format.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

const IMPORT =
  'mutation ($input: ImportTodosInput!) { importTodos(input: $input) { format imported skipped warnings { line message } } }';
const EXPORT = 'query ($format: TodoFormat!, $listId: ID) { exportTodos(format: $format, listId: $listId) }';
const TODOS = '{ todos { nodes { title notes list { name } parent { title } } } }';
const EVERYTHING = `{ todos { nodes { id title notes completedAt priority due { date time timeZone at } recurrence { rule from }
  tags list { name } parent { id } version createdAt updatedAt } } todoLists { name } }`;

const CSV = 'id,title,parent,list,colour\n2,=SUM(A1),1,Home,\n1,Paint,,Home,blue\n3,Same,,,\n4,Same,,,\n';

const send = (client: GraphqlClient, text: string | Buffer, input: object = {}) =>
  client.request(IMPORT, { input: { file: Buffer.from(text).toString('base64'), ...input } });
const report = async (...parts: Parameters<typeof send>) => (await send(...parts)).data.importTodos;

describe.each(STORES)('todo files on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;

  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => (ada = await app.signUp()));
  afterAll(() => app.close());

  it('imports once, after a dry run that changes nothing, and tells subscribers to refetch', async () => {
    const changes = await (await connect(ada)).subscribe('subscription { todoChanged { kind } }');
    const expected = {
      format: 'CSV',
      imported: 4,
      skipped: 0,
      warnings: [{ line: 3, message: expect.stringContaining('colour') }],
    };
    expect(await report(ada, CSV, { dryRun: true })).toEqual(expected);
    expect(await report(ada, CSV)).toEqual(expected);
    expect(await report(ada, Buffer.from(`\uFEFF${CSV.replaceAll('\n', '\r\n')}`, 'utf16le'))).toMatchObject({
      imported: 0,
      skipped: 4,
    });

    expect((await ada.run(TODOS)).nodes).toEqual([
      { title: '=SUM(A1)', notes: '', list: { name: 'Home' }, parent: { title: 'Paint' } },
      { title: 'Paint', notes: 'colour: blue', list: { name: 'Home' }, parent: null },
      ...Array(2).fill({ title: 'Same', notes: '', list: null, parent: null }),
    ]);
    expect(await changes.event()).toEqual({ kind: 'RESET' });
  });

  it("puts all into a given list, with the file's own list in the notes", async () => {
    const { id: listId } = await ada.run('mutation { createTodoList(name: "Inbox") { id } }');
    await report(ada, 'Paint +Home', { listId });
    await report(ada, 'Elsewhere');
    expect((await ada.run(TODOS)).nodes[0]).toMatchObject({ list: { name: 'Inbox' }, notes: 'List: Home' });
    expect(await ada.run(EXPORT, { format: 'TODO_TXT', listId })).toMatch(/^[^\n]*Paint[^\n]*\n$/);
    expect(await codeOf(send(await app.signUp(), 'Paint', { listId }))).toBe('NOT_FOUND');
  });

  it('keeps nothing of an import that fails half way', async () => {
    const todos = app.get(TODO_REPOSITORY);
    const real = todos.insert.bind(todos);
    const insert = jest
      .spyOn(todos, 'insert')
      .mockImplementationOnce(real)
      .mockReturnValueOnce(errAsync(storeUnavailable('full')));
    expect(await codeOf(send(ada, 'Todo +List\n'.repeat(600)))).toBe('UNAVAILABLE');
    insert.mockRestore();
    expect((await ada.request(EVERYTHING)).data).toEqual({ todos: { nodes: [] }, todoLists: [] });
  });

  it.each(WRITTEN_FORMATS)('recognises its own %s export, and reads the titles back', async (format) => {
    await report(ada, `${CSV}5,'=SUM(A1),,,\n`.replace("'=", "''="));
    const bob = await app.signUp();
    expect(await report(bob, await ada.run<string>(EXPORT, { format }))).toMatchObject({
      format,
      imported: 5,
    });
    const titles = async (client: GraphqlClient) =>
      (await client.run(TODOS)).nodes.map(({ title }: any) => title).sort();
    expect(await titles(bob)).toEqual(await titles(ada));
  });

  it('loses nothing through JSON into another server, and adds nothing to its own account', async () => {
    await report(ada, CSV);
    await ada.run('mutation { createTodoList(name: "Empty") { id } }');
    const rent = await ada.run(`mutation { createTodo(input: { title: "Rent", tags: ["Bills"], priority: HIGH,
      due: { date: "2027-01-31", time: "09:00", timeZone: "Asia/Kolkata" }, recurrence: { rule: "FREQ=MONTHLY" } }) { id } }`);
    const complete = (client: GraphqlClient) =>
      client.run('mutation ($id: ID!) { completeTodo(id: $id) { due { date } } }', rent);
    await complete(ada);
    const json = await ada.run<string>(EXPORT, { format: 'JSON' });
    expect(await report(ada, json)).toMatchObject({ imported: 0, skipped: 5 });

    await using other = await startApp('memory');
    const moved = await other.signUp();
    expect(await report(moved, json)).toMatchObject({ imported: 5, warnings: [] });
    expect(await moved.request(EVERYTHING)).toEqual(await ada.request(EVERYTHING));
    expect(await complete(moved)).toEqual({ due: { date: '2027-03-31' } });
  });
});

it('refuses a file that is too large, has too many todos, or is no text', async () => {
  await using app = await startApp('memory');
  const ada = await app.signUp();
  const limitOf = async (text: string) => (await send(ada, text)).errors?.[0]?.extensions;
  expect(await limitOf('x'.repeat(32 * 2 ** 20 + 1))).toEqual({
    code: 'LIMIT_EXCEEDED',
    limit: 'importBytes',
  });
  expect(await limitOf('x\n'.repeat(50_001))).toEqual({ code: 'LIMIT_EXCEEDED', limit: 'importTodos' });
  expect(await report(ada, 'a\n'.repeat(50_000), { dryRun: true })).toMatchObject({ imported: 50_000 });
  expect(await badFields(send(ada, 'PK\x03\x04\0\0\x08\0'))).toEqual(['file']);
  expect(await badFields(ada.request(IMPORT, { input: { file: 'Buy milk, please' } }))).toEqual(['file']);
});

it('takes back a JSON export of 50,000 todos', async () => {
  await using app = await startApp('memory');
  const [ada, bob] = [await app.signUp(), await app.signUp()];
  await report(ada, '(A) Water the tomatoes +Garden @outside due:2027-01-15\n'.repeat(50_000));
  const json = await ada.run<string>(EXPORT, { format: 'JSON' });
  expect(json.length).toBeGreaterThan(12 * 2 ** 20);
  expect(await report(bob, json, { dryRun: true })).toMatchObject({ imported: 50_000, warnings: [] });
});

it('takes an encoding and columns, and exports no format that is only imported', async () => {
  await using app = await startApp('memory');
  const ada = await app.signUp();
  const options = { encoding: 'utf-8', columns: { title: '2', notes: '1' } };
  expect(await report(ada, 'Ada,Milk\nBob,Eggs', options)).toMatchObject({ imported: 2, warnings: [] });
  expect((await ada.run(TODOS)).nodes).toMatchObject([{ title: 'Milk' }, { title: 'Eggs' }]);
  expect(await badFields(send(ada, 'BEGIN:VCALENDAR', options))).toEqual(['columns']);
  for (const format of ['GOOGLE_TASKS', 'TRELLO', 'VIKUNJA'])
    expect(await badFields(ada.request(EXPORT, { format }))).toEqual(['format']);
});
