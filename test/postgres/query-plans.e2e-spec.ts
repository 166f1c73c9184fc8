import { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { STORE } from '../../src/platform/database/store.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';

let app: TestApp;
let ada: SignedInClient;
let store: SqlStore;
let ids: { todo: string; list: string };

beforeAll(async () => {
  app = await startApp('postgres');
  store = app.get(STORE) as SqlStore;
  const lines = Array.from({ length: 3000 }, (_, index) =>
    [
      `x 2026-01-02 Done ${index}`,
      `(A) Due ${index} due:2027-01-${10 + (index % 19)} @tag${index % 50}`,
      `Filed ${index} +List${index % 30}`,
    ].at(index % 3),
  );
  const file = Buffer.from(lines.join('\n')).toString('base64');
  ada = await app.signUp();
  for (const user of [await app.signUp(), ada])
    await user.run(
      'mutation ($file: Base64!) { importTodos(input: { file: $file, format: TODO_TXT }) { imported } }',
      { file },
    );
  const idOf = async (field: string) => (await ada.run(`mutation { ${field} { id } }`)).id;
  ids = {
    todo: await idOf('createTodo(input: { title: "Undated" })'),
    list: await idOf('createTodoList(name: "L")'),
  };
  const nest = `UPDATE todos SET parent_id = above.id FROM todos above
    WHERE above.owner_id = todos.owner_id AND above.title = 'Due ' || (nullif(split_part(todos.title, 'Filed ', 2), '')::int - 1)`;
  expect((await store.execute(nest, []))._unsafeUnwrap()).toBe(2000);
  (await store.execute('ANALYZE', []))._unsafeUnwrap();
}, 60_000);
afterAll(() => app.close());

/** PostgreSQL's plan for each statement that a request selects with. */
async function plansOf(query: string, variables?: Record<string, unknown>) {
  const select = jest.spyOn(SqlStore.prototype, 'select');
  const { errors } = await ada.request(query, variables);
  const calls = [...select.mock.calls];
  select.mockRestore();
  expect(errors).toBeUndefined();
  const plans = [];
  for (const [sql, parameters] of calls)
    plans.push(...(await store.select(`EXPLAIN ${sql}`, parameters))._unsafeUnwrap().flat());
  return plans.join('\n');
}

const WHOLE_TABLE = /Seq Scan on (todos|todo_journal) /;

it.each([
  ['POSITION', 'todos_position'],
  ['DUE', 'todos_due'],
  ['PRIORITY', 'todos_priority'],
  ['NEWEST', 'todos_newest'],
  ['COMPLETED', 'todos_completed'],
])('reads a page by %s from its index, and sorts nothing', async (order, index) => {
  const query = `query ($after: String) { todos(orderBy: ${order}, after: $after) { pageInfo { endCursor } } }`;
  for (const after of [null, (await ada.request(query)).data.todos.pageInfo.endCursor]) {
    const plans = await plansOf(query, { after });
    expect(plans).toMatch(new RegExp(`Index Scan (Backward )?using ${index} `));
    expect(plans).not.toMatch(WHOLE_TABLE);
    expect(plans).not.toMatch(/Sort Key: todos/);
  }
});

it.each([
  ['{ todo(id: "$todo") { id } }', 'on todos'],
  ['{ todos { nodes { subtasks { id } } } }', 'todos_by_parent .*\\n.*Index Cond: .*parent_id'],
  ['{ todos(filter: { listId: "$list" }) { nodes { id } } }', 'todos_by_list'],
  ['{ activity { nodes { id } } }', 'on todo_journal'],
  ['{ activity(kind: COMPLETED) { nodes { id } } }', 'todo_journal_by_kind'],
  ['{ activity(todoId: "$todo") { nodes { id } } }', 'todo_journal_by_todo'],
  ['{ activity(listId: "$list") { nodes { id } } }', 'todo_journal_by_list'],
  ['mutation { reopenTodo(id: "$todo", operationId: "$list") { id } }', 'todo_journal_by_operation'],
])('answers %s from an index', async (query, index) => {
  const plans = await plansOf(query.replace('$todo', ids.todo).replace('$list', ids.list));
  expect(plans).toMatch(new RegExp(`Index .*Scan .*${index}`));
  expect(plans).not.toMatch(WHOLE_TABLE);
});
