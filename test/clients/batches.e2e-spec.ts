import { ApolloClient, gql, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { LOGGER } from '../../src/platform/observability/logger.js';
import { LIMITS } from '../../src/platform/graphql/limits/limits.js';
import { createTestingModule, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { serve, startApp } from '../support/app.js';
import { bearer, outcomeOf, send, silentLogger, type Sender } from './requests.js';

const logger = silentLogger();
const ME = '{ me { alias } }';
const TITLES = '{ todos(first: 20) { nodes { title } } }';
const create = (title: string) => `mutation { createTodo(input: { title: "${title}" }) { id } }`;
const batch = (sender: Sender, queries: string[]) =>
  send(
    sender,
    queries.map((query) => ({ query })),
  );
const outcomes = async (sender: Sender, queries: string[]) =>
  (await batch(sender, queries)).json().map(outcomeOf);

let app: TestApp;
let ada: SignedInClient;
beforeAll(async () => (app = await serve(createTestingModule().overrideProvider(LOGGER).useValue(logger))));
beforeEach(async () => (ada = await app.signUp()));
afterAll(() => app.close());

it("answers BatchHttpLink's 20 operations in one request, in order, with a bad one among them", async () => {
  const counted = jest.fn(fetch);
  const link = new BatchHttpLink({ uri: app.url, headers: bearer(ada), batchMax: 20, fetch: counted });
  const client = new ApolloClient({ link, cache: new InMemoryCache() });
  const titles = Array.from({ length: 18 }, (_, index) => `Todo ${index}`);
  const results = await Promise.allSettled([
    client.mutate({ mutation: gql('mutation { nothing }') }),
    ...titles.map((title) => client.mutate({ mutation: gql(create(title)) })),
    client.mutate({ mutation: gql(create('')) }),
  ]);
  expect(counted).toHaveBeenCalledTimes(1);
  expect(results.map((result) => outcomeOf(result.status === 'rejected' ? result.reason : {}))).toEqual([
    'GRAPHQL_VALIDATION_FAILED',
    ...titles.map(() => 'OK'),
    'BAD_USER_INPUT',
  ]);
  expect((await ada.run(TITLES)).nodes).toEqual(titles.map((title) => ({ title })));
});

it('shows each operation what the earlier ones wrote, through relations too', async () => {
  const { id } = await ada.run(create('Paint'));
  const read = `{ todo(id: "${id}") { subtasks { title } } }`;
  const add = `mutation { createTodo(input: { title: "Sand", parentId: "${id}" }) { id } }`;
  const [before, , after] = (await batch(ada, [read, add, read])).json();
  expect([before.data.todo.subtasks, after.data.todo.subtasks]).toEqual([[], [{ title: 'Sand' }]]);
});

it('takes no token further than the operation that ends it', async () => {
  expect(await outcomes(ada, [TITLES, 'mutation { signOut }', TITLES])).toEqual([
    'OK',
    'OK',
    'UNAUTHENTICATED',
  ]);
});

it('answers each entry that is no operation, or is refused, in its own place', async () => {
  const entries = [
    null,
    7,
    [{ query: ME }],
    {},
    { query: '{' },
    { query: `{ ${'id '.repeat(201)} }` },
    { query: ME },
  ];
  const reply = await send(ada, entries, { accept: 'application/graphql-response+json' });
  expect([reply.status, reply.headers['content-type']]).toEqual([
    200,
    'application/graphql-response+json; charset=utf-8',
  ]);
  expect(reply.json().map(outcomeOf)).toEqual([
    ...Array(4).fill('BAD_REQUEST'),
    'GRAPHQL_PARSE_FAILED',
    'fieldRepeats',
    'OK',
  ]);
});

it.each([
  [0, 400, 'BAD_REQUEST'],
  [LIMITS.batchOperations + 1, 413, 'batchOperations'],
])('refuses a batch of %i whole', async (length, status, outcome) => {
  const reply = await batch(ada, Array(length).fill(create('Never')));
  expect([reply.status, outcomeOf(reply.json())]).toEqual([status, outcome]);
  expect((await ada.run(TITLES)).nodes).toEqual([]);
});

it('adds up the cost, and leaves out that of a refused operation', async () => {
  const page = '{ todos(first: 200) { nodes { id } } }';
  expect(await outcomes(ada, [...Array(5).fill(page), ME])).toEqual([...Array(4).fill('OK'), 'cost', 'OK']);
});

it('adds up the size of the replies, and runs nothing past the limit', async () => {
  const { id } = await ada.run(
    'mutation ($notes: String) { createTodo(input: { title: "Long", notes: $notes }) { id } }',
    {
      notes: 'n'.repeat(50_000),
    },
  );
  const aliases = Array.from({ length: 50 }, (_, index) => `n${index}: notes`).join(' ');
  const long = `{ todo(id: "${id}") { ${aliases} } }`;
  expect(await outcomes(ada, [...Array(13).fill(long), create('Never')])).toEqual([
    ...Array(12).fill('OK'),
    'replyCharacters',
    'replyCharacters',
  ]);
  expect((await ada.run(TITLES)).nodes).toEqual([{ title: 'Long' }]);
});

it('counts each operation against the rate, once', async () => {
  await using limited = await startApp('memory', { settings: { STRATA_REQUESTS_PER_MINUTE: '3' } });
  const user = await limited.signUp();
  expect(await outcomes(user, [ME, ME, ME, ME])).toEqual(['OK', 'OK', 'OK', 'requestsPerMinute']);
  expect((await batch(user, [ME])).status).toBe(429);
});

it("logs each operation with its own outcome, under the request's id", async () => {
  const { headers } = await batch(ada, [ME, create('')]);
  const id = String(headers['x-request-id']);
  const lines = [...logger.debug.mock.calls, ...logger.warn.mock.calls].map(([fields]) => fields);
  expect(lines.filter(({ requestId }) => requestId?.startsWith(id))).toMatchObject([
    { requestId: `${id}.0`, userId: ada.user.id, outcome: 'OK' },
    { requestId: `${id}.1`, userId: ada.user.id, outcome: 'BAD_USER_INPUT' },
  ]);
});
