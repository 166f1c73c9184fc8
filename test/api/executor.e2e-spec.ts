import fc from 'fast-check';
import { errAsync } from 'neverthrow';
import { storeUnavailable } from '../../src/platform/results/errors.js';
import { Executor, MAX_COMPILED } from '../../src/platform/graphql/execution/executor.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { TODO_REPOSITORY } from '../../src/features/todos/ports/todo.repository.js';
import { badFields, startApp } from '../support/app.js';

const NO_SUCH_ID = '00000000-0000-7000-8000-000000000000';
let app: TestApp;
let ada: SignedInClient;
let executor: Executor;
let ids: string[];
let sent = 0;

/** The server takes a text that it has not seen for a new query. */
const unseen = (query: string) => `${query} # ${++sent}`;

beforeAll(async () => {
  const run = jest.spyOn(Executor.prototype, 'run');
  app = await startApp('memory', { settings: { STRATA_REQUESTS_PER_MINUTE: '100000' } });
  ada = await app.signUp();
  executor = run.mock.contexts[0] as Executor;
  const create = async (input: object) =>
    (await ada.request('mutation ($input: CreateTodoInput!) { createTodo(input: $input) { id } }', { input }))
      .data.createTodo.id;
  const listId = (await ada.request('mutation { createTodoList(name: "Home") { id } }')).data.createTodoList
    .id;
  const parentId = await create({
    title: 'Paint "it" \\ 🎨',
    listId,
    tags: ['diy'],
    due: { date: '2027-01-01', time: '09:30' },
  });
  ids = [
    parentId,
    await create({ title: 'Sand', parentId, priority: 'HIGH' }),
    await create({ title: 'Rest' }),
  ];
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

async function answer(query: string, variables?: Record<string, unknown>) {
  const { data, errors } = await ada.request(query, variables);
  // As text, since the order of the fields is part of the answer.
  const withoutRequestIds = JSON.stringify(errors ?? null).replaceAll(/[\da-f-]{36}/g, 'ID');
  return { data: JSON.stringify(data), errors: JSON.parse(withoutRequestIds) ?? undefined };
}

async function expectSameAnswers(query: string, variables?: Record<string, unknown>) {
  const text = unseen(query);
  const interpreted = await answer(text, variables);
  expect(interpreted.data).toBeDefined();
  expect(await answer(text, variables)).toEqual(interpreted);
  return interpreted;
}

it('compiles a query when it comes a second time, and not before', async () => {
  const [query, before] = [unseen('{ me { id } }'), executor.compiledCount];
  await ada.request(query);
  expect(executor.compiledCount).toBe(before);
  await ada.request(query);
  expect(executor.compiledCount).toBe(before + 1);
});

const LEAVES = [
  'id',
  'title',
  'name: title',
  '__typename',
  'completed',
  'completedAt',
  'priority',
  'tags',
  'createdAt',
  'due { date time }',
  'due { timeZone }',
  'list { name }',
];

function todoSelection(depth: number): fc.Arbitrary<string> {
  const nested =
    depth === 0
      ? []
      : ['parent', 'subtasks', 'above: parent', '... on Todo', '...'].map((head) =>
          todoSelection(depth - 1).map((inner) => `${head} ${inner}`),
        );
  const field = fc.oneof({ arbitrary: fc.constantFrom(...LEAVES, '...Shared'), weight: 5 }, ...nested);
  return fc.array(field, { minLength: 1, maxLength: 4 }).map((fields) => `{ ${fields.join(' ')} }`);
}

it('answers generated queries as graphql-js does', async () => {
  const before = executor.compiledCount;
  const variables = fc.record(
    {
      id: fc.constantFrom(...ids, NO_SUCH_ID, 'no id'),
      first: fc.constantFrom(0, 1, 3),
      priority: fc.constantFrom(null, 'HIGH'),
    },
    { requiredKeys: ['id'] },
  );
  await fc.assert(
    fc.asyncProperty(todoSelection(2), todoSelection(2), variables, async (one, many, given) => {
      await expectSameAnswers(
        `query ($id: ID!, $first: Int = 2, $priority: Priority) {
          todo(id: $id) ${one}
          todos(first: $first, filter: { priority: $priority }) { nodes ${many} edges { cursor node { ...Shared } } totalCount }
        }
        fragment Shared on Todo { version title }`,
        { ...given, id: given.first === 0 ? ids[0] : given.id },
      );
    }),
    { seed: 9, numRuns: 100 },
  );
  expect(executor.compiledCount).toBe(before + 100);
});

it('answers queries with @skip and @include as graphql-js does, and compiles each way that they turn out', async () => {
  const condition = fc.constantFrom(
    '',
    '@skip(if: $a)',
    '@include(if: $b)',
    '@include(if: $a) @skip(if: $b)',
    '@skip(if: true)',
  );
  const field = fc.tuple(
    fc.constantFrom('title $', '...Shared $', '... $ { id }', 'list $ { name }'),
    condition,
  );
  const selection = fc.array(field, { minLength: 1, maxLength: 4 });
  const before = executor.compiledCount;
  await fc.assert(
    fc.asyncProperty(selection, async (fields) => {
      const text = `query ($a: Boolean!, $b: Boolean!) {
        todos { nodes { ${fields.map(([each, directives]) => each.replace('$', () => directives)).join(' ')} } }
        todo(id: "${ids[0]}") { ...Shared @skip(if: $a) }
      }
      fragment Shared on Todo { version @include(if: $b) title }`;
      const query = unseen(text);
      for (const variables of [true, false].flatMap((a) => [true, false].map((b) => ({ a, b })))) {
        const expected = await answer(unseen(text), variables);
        expect(expected.errors).toBeUndefined();
        await answer(query, variables);
        expect(await answer(query, variables)).toEqual(expected);
      }
    }),
    { seed: 4, numRuns: 15 },
  );
  expect(executor.compiledCount).toBe(before + 15 * 4);
});

it.each([
  ['a nullable field', '{ todos { nodes { id parent { id } } } }', 'findMany'],
  [
    'a field whose null spreads upwards',
    'query ($id: ID!) { me { id } todo(id: $id) { id subtasks { id } } }',
    'childrenOf',
  ],
  ['a field whose null reaches the root', '{ me { id } todos { totalCount } }', 'count'],
  ['each item of a list', '{ todos { nodes { subtasks { id } } } }', 'childrenOf'],
] as const)('reports a failure and a defect in %s as graphql-js does', async (_, query, method) => {
  const spy = jest
    .spyOn(app.get(TODO_REPOSITORY), method)
    .mockReturnValue(errAsync(storeUnavailable('down')));
  expect((await expectSameAnswers(query, { id: ids[0] })).errors).toBeDefined();
  spy.mockImplementation(() => {
    throw new TypeError('A defect');
  });
  expect((await expectSameAnswers(query, { id: ids[0] })).errors?.[0]?.extensions).toMatchObject({
    code: 'INTERNAL_SERVER_ERROR',
  });
});

it.each([
  [
    'a fragment spread twice, once under @skip',
    'query ($yes: Boolean = true) { me { ...Name @skip(if: $yes) ...Name } } fragment Name on User { alias }',
  ],
  ['a refused field', '{ users { totalCount } }'],
  ['a refused mutation', 'mutation { createTodo(input: { title: "" }) { id } }'],
  [
    'a mutation that fails before its second field',
    'mutation { a: createTodo(input: { title: "" }) { id } b: createTodo(input: { title: "b" }) { id } }',
  ],
  [
    'a variable that is left out of an input',
    'mutation ($id: ID!, $title: String) { updateTodo(id: $id, input: { title: $title }) { title } }',
  ],
  ['one value for a list', 'mutation ($id: ID!) { updateTodo(id: $id, input: { tags: "diy" }) { tags } }'],
  [
    'a variable that is left out, where a null would clear the field',
    'mutation ($id: ID!, $due: DueInput) { updateTodo(id: $id, input: { due: $due }) { due { date } } }',
  ],
  [
    'a variable that is left out, where the argument has a default',
    'query ($first: Int, $after: String) { todos(first: $first, after: $after) { nodes { id } } }',
  ],
  [
    'a file as a literal',
    'mutation { importTodos(input: { file: "QnV5IG1pbGs=", format: TODO_TXT, dryRun: true }) { imported } }',
  ],
  [
    'a file as a variable',
    'mutation ($file: Base64 = "QnV5IG1pbGs=") { importTodos(input: { file: $file, format: TODO_TXT, dryRun: true }) { imported } }',
  ],
  ['a literal that looks like code', '{ todos(filter: { search: "\\"); `${1}` \\\\ */" }) { totalCount } }'],
  ['aliases that objects have as properties', '{ constructor: me { toString: id then: alias } }'],
  ['a null inside an input', 'query ($none: ID) { todos(filter: { listId: $none }) { totalCount } }'],
  [
    'a date as a literal and as a variable',
    'query ($date: LocalDate) { todos(filter: { dueFrom: "2027-01-01", dueTo: $date }) { totalCount } }',
  ],
])('answers %s as graphql-js does', async (_, query) => {
  await expectSameAnswers(query, { id: ids[0], none: null, date: '2027-01-01' });
  expect((await ada.request('{ todos { totalCount } }')).data.todos.totalCount).toBe(ids.length);
});

it.each([
  'query ($none: Int = 1) { todos(first: $none) { totalCount } }',
  'query ($none: Int) { ...Page } fragment Page on Query { todos(first: $none) { totalCount } }',
  'query ($none: Boolean = true) { me { id @skip(if: $none) } }',
  'mutation ($none: String = "a") { createTodo(input: { title: $none }) { id } }',
])('calls a null bad input where only its variable allows one: %s', async (query) => {
  expect(await badFields(ada.request(query, { none: null }))).toEqual(['none']);
});

it('keeps a bounded number of compiled queries', async () => {
  for (let count = 0; count <= MAX_COMPILED; count += 1) await expectSameAnswers('{ me { id } }');
  expect(executor.compiledCount).toBe(MAX_COMPILED);
});
