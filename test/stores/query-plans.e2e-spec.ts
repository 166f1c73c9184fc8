import { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';

let app: TestApp;
let ada: SignedInClient;
let ids: { todo: string; list: string };
beforeAll(async () => {
  app = await startApp('sqlite');
  ada = await app.signUp();
  const idOf = async (field: string) => (await ada.run(`mutation { ${field} { id } }`)).id;
  ids = {
    todo: await idOf('createTodo(input: { title: "Undated" })'),
    list: await idOf('createTodoList(name: "L")'),
  };
});
afterAll(() => app.close());

/** SQLite's plan for each statement that a request selects with. */
async function plansOf(query: string, variables?: Record<string, unknown>) {
  const select = jest.spyOn(SqlStore.prototype, 'select');
  const { errors } = await ada.request(query, variables);
  const [calls, store] = [[...select.mock.calls], select.mock.contexts[0] as SqlStore];
  select.mockRestore();
  expect(errors).toBeUndefined();
  const plans = [];
  for (const [sql, parameters] of calls) {
    const rows = (await store.select(`EXPLAIN QUERY PLAN ${sql}`, parameters))._unsafeUnwrap();
    plans.push(...rows.map((row) => row.at(-1)));
  }
  // `own` is a subquery of one row.
  return plans.filter((step) => step !== 'SCAN own').join('\n');
}

it.each([
  ['POSITION', 'todos_position (owner_id=? AND (position,id)>(?,?))'],
  ['DUE', 'todos_due (owner_id=? AND due_kind=? AND (due_key,id)>(?,?) AND due_key<?)'],
  ['PRIORITY', 'todos_priority (owner_id=? AND (urgency,position,id)>(?,?,?))'],
  ['NEWEST', 'todos_newest (owner_id=? AND (created_at,id)<(?,?))'],
])('seeks to the cursor of a page by %s, and sorts nothing', async (order, seek) => {
  const query = `query ($after: String) { todos(orderBy: ${order}, after: $after) { pageInfo { endCursor } } }`;
  expect(await plansOf(query)).not.toMatch(/SCAN|TEMP B-TREE/);
  const plans = await plansOf(query, { after: (await ada.request(query)).data.todos.pageInfo.endCursor });
  expect(plans).toContain(seek);
  expect(plans).not.toMatch(/SCAN|TEMP B-TREE/);
});

it.each([
  ['{ attempts { nodes { id } } }', 'attempts'],
  ['{ leaderboard { rank } }', 'scores'],
  ['{ leaderboard(period: THIS_WEEK) { rank } }', 'scores'],
  ['{ todos(orderBy: COMPLETED) { nodes { id } } }', 'todos USING INDEX todos_completed'],
  ['{ tags { tag } }', 'todo_tags'],
  ['{ activity { nodes { id } } }', 'todo_journal USING INDEX todo_journal_shown'],
  ['{ activity(kind: COMPLETED) { nodes { id } } }', 'todo_journal USING INDEX todo_journal_by_kind'],
  ['{ activity(todoId: "$todo") { nodes { id } } }', 'todo_journal USING INDEX todo_journal_by_todo'],
  ['{ activity(listId: "$list") { nodes { id } } }', 'todo_journal USING INDEX todo_journal_by_list'],
  [
    'mutation { reopenTodo(id: "$todo", operationId: "$list") { id } }',
    'todo_journal USING .*todo_journal_by_operation',
  ],
  ['{ trash { nodes { id } } }', 'todo_deletions'],
  ['mutation { nextChallenge { id } }', 'knowledge'],
])('answers %s from an index', async (query, table) => {
  const plans = await plansOf(query.replace('$todo', ids.todo).replace('$list', ids.list));
  expect(plans).toMatch(new RegExp(`SEARCH \\w*${table}`));
  expect(plans).not.toMatch(/SCAN (?!json_each)|TEMP B-TREE/);
});
