import { ExportService, TODO_REPOSITORY, TodoQueryService, type Todo, type TodoId } from '../../src/index.js';
import { SqlStore } from '../../src/kit.js';
import { WRITTEN_FORMATS } from '../../src/features/todo-files/format.js';
import { toDue } from '../../src/calendar/due.js';
import { TODO_ORDERS } from '../../src/features/todos/model/todo-query.js';
import { someTodo } from '../../src/features/todos/testing/todo.contract.js';
import { TodoListService } from '../../src/features/todos/services/todo-list.service.js';
import { newId, storeUser, value } from '../../src/testing/contracts/contract.js';
import type { TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';
import { ASTRAL, LONG_TAGS } from '../support/heavy-todos.js';
import { SQL_STORES, STORES } from '../support/stores.js';

const DUES = [
  null,
  toDue({ date: '2027-01-01' }, 'UTC'),
  toDue({ date: '2027-01-01', time: '09:00' }, 'Asia/Tokyo'),
];
const idsOf = (todos: readonly Todo[]) => todos.map(({ id }) => id);
const newUser = (app: TestApp) => storeUser((key) => app.get(key));

describe.each(STORES)('heavy todos on %s', (kind) => {
  let app: TestApp;
  let ada: Awaited<ReturnType<typeof newUser>>;
  let todos: Todo[];
  let listId: Todo['listId'];

  beforeAll(async () => {
    app = await startApp(kind);
    ada = await newUser(app);
    listId = (await value(app.get(TodoListService).create(ada, 'Home'))).id;
    todos = [];
    for (let index = 0; index < 24; index += 1) {
      todos.push(
        someTodo(ada.id, {
          position: index,
          notes: index % 2 === 0 ? ASTRAL : 'Short',
          tags: index === 1 ? LONG_TAGS : ['short'],
          due: DUES[index % 3],
          priority: index % 5 === 0 ? 'HIGH' : 'NONE',
          listId: index % 4 === 0 ? null : listId,
          parentId: index > 15 ? todos[index - 16]!.id : null,
        }),
      );
    }
    await value(app.get(TODO_REPOSITORY).insert(todos));
  });
  afterAll(() => app.close());

  it.each(TODO_ORDERS)('end a page by %s early, and the next one has the rest, whole', async (orderBy) => {
    const page = (first: number, after?: string) =>
      value(app.get(TodoQueryService).page(ada, { first, after, orderBy }));
    const first = await page(200);
    const second = await page(200, first.cursorOf(first.nodes.at(-1)!));
    const seen = [...first.nodes, ...second.nodes];
    expect([first.hasNextPage, second.hasNextPage]).toEqual([true, false]);
    expect(idsOf(seen).slice(0, 12)).toEqual(idsOf((await page(12)).nodes));
    expect(seen.toSorted((a, b) => a.position - b.position)).toEqual(todos);
  });

  it('are found for as many ids as fit, in their order, and missing ones count as covered', async () => {
    const missing = Array.from({ length: 195 }, (): TodoId => newId());
    const ids = [...missing, ...idsOf(todos).toReversed()];
    const queries = app.get(TodoQueryService);
    const first = await value(queries.findWithin(ada, ids));
    const rest = await value(queries.findWithin(ada, ids.slice(first.covered)));
    expect([first.covered, rest.covered]).toEqual([195 + 21, 3]);
    expect([...first.todos, ...rest.todos]).toEqual(todos.toReversed());
  });

  it.each(WRITTEN_FORMATS)('are streamed as %s just as they are exported at once', async (format) => {
    for (const options of [{}, { listId }]) {
      const pieces: string[] = [];
      await value(
        app.get(ExportService).stream(ada, format, async (piece) => void pieces.push(piece), options),
      );
      const whole = await value(app.get(ExportService).export(ada, format, options));
      expect(pieces.join('') === whole.join('')).toBe(true);
    }
  });
});

it.each(SQL_STORES)('reads an ordinary page on %s with one query', async (kind) => {
  await using app = await startApp(kind);
  const ada = await newUser(app);
  const todos = Array.from({ length: 60 }, () =>
    someTodo(ada.id, { notes: 'n'.repeat(2000), tags: ['home'] }),
  );
  await value(app.get(TODO_REPOSITORY).insert(todos));
  const select = jest.spyOn(SqlStore.prototype, 'select');
  const { nodes } = await value(app.get(TodoQueryService).page(ada, { first: 50 }));
  const queries = select.mock.calls.map(([sql]) => /FROM (\w+)/.exec(sql)?.[1]);
  select.mockRestore();
  expect([queries, nodes]).toEqual([['list_members', 'todos'], todos.slice(0, 50)]);
});
