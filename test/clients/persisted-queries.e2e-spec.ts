import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { BatchHttpLink } from '@apollo/client/link/batch-http';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { LOGGER } from '../../src/platform/observability/logger.js';
import { LIMITS } from '../../src/platform/graphql/limits/limits.js';
import { PERSISTED_CHARACTERS } from '../../src/platform/graphql/execution/persisted-queries.js';
import { createTestingModule, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { serve } from '../support/app.js';
import { bearer, outcomeOf, send, sha256, silentLogger } from './requests.js';

const logger = silentLogger();
let app: TestApp;
let ada: SignedInClient;
beforeAll(async () => {
  app = await serve(createTestingModule().overrideProvider(LOGGER).useValue(logger));
  ada = await app.signUp('ada');
});
afterAll(() => app.close());

const hashed = (query: string) => ({ persistedQuery: { version: 1, sha256Hash: sha256(query) } });
const register = async (query: string) =>
  outcomeOf((await send(ada, { query, extensions: hashed(query) })).json());
const get = (extensions: object, token?: string) =>
  send({ url: `${app.url}?extensions=${encodeURIComponent(JSON.stringify(extensions))}`, token });
const recall = async (query: string) => outcomeOf((await get(hashed(query), ada.token)).json());

it.each([
  ['POST', HttpLink, 'POST'],
  ['GET', HttpLink, 'GET'],
  ['Batch', BatchHttpLink, 'POST'],
])(
  "serves Apollo's link by %s: a miss, the text once, and then the hash alone",
  async (name, Link, method) => {
    const sent: string[] = [];
    const watched: typeof fetch = (url, options) => {
      sent.push(
        `${options!.method} ${JSON.stringify([url, options!.body]).includes('alias') ? 'text' : 'hash'}`,
      );
      return fetch(url, options);
    };
    const link = new PersistedQueryLink({ sha256, useGETForHashedQueries: method === 'GET' }).concat(
      new Link({ uri: app.url, headers: bearer(ada), fetch: watched }),
    );
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    for (let run = 0; run < 2; run += 1) {
      const { data } = await client.query({
        query: gql(`query ${name} { me { alias } }`),
        fetchPolicy: 'no-cache',
      });
      expect(data).toMatchObject({ me: { alias: 'ada' } });
    }
    expect(sent).toEqual([`${method} hash`, 'POST text', `${method} hash`]);
  },
);

it('runs a stored query as whoever asks, and lets no cache keep the reply', async () => {
  const query = '{ todos { totalCount } }';
  expect(await register(query)).toBe('OK');
  const reply = await get(hashed(query));
  expect([outcomeOf(reply.json()), reply.headers['cache-control']]).toEqual(['UNAUTHENTICATED', 'no-store']);
});

it('never runs a stored mutation by GET', async () => {
  const mutation = 'mutation { createTodo(input: { title: "Once" }) { id } }';
  await register(mutation);
  expect((await get(hashed(mutation), ada.token)).status).toBe(405);
  expect(await ada.run('{ todos { totalCount } }')).toEqual({ totalCount: 1 });
});

it('stores no query that screening refuses, and measures a stored one each time', async () => {
  const repeats = `{ ${'__typename '.repeat(LIMITS.fieldRepeats + 1)} }`;
  expect([await register(repeats), await recall(repeats)]).toEqual([
    'fieldRepeats',
    'PERSISTED_QUERY_NOT_FOUND',
  ]);
  const aliases = `{ ${Array.from({ length: 51 }, (_, index) => `a${index}: __typename`).join(' ')} }`;
  expect([await register(aliases), await recall(aliases)]).toEqual(['aliases', 'aliases']);
});

it("calls a wrong hash or version the client's mistake", async () => {
  const wrong = [
    { version: 2, sha256Hash: 'a' },
    { version: 1 },
    { version: 1, sha256Hash: { toString: 1 } },
    true,
  ];
  const replies = await Promise.all([
    send(ada, { query: '{ me { id } }', extensions: hashed('{ other }') }),
    ...wrong.flatMap((persistedQuery) => [
      get({ persistedQuery }),
      send(ada, { extensions: { persistedQuery } }),
    ]),
  ]);
  for (const reply of replies) expect([reply.status, outcomeOf(reply.json())]).toEqual([400, 'BAD_REQUEST']);
  expect(await recall('{ other }')).toBe('PERSISTED_QUERY_NOT_FOUND');
  expect(logger.error).not.toHaveBeenCalled();
});

it('forgets the query that was used longest ago when the cache is full', async () => {
  const queries = Array.from({ length: PERSISTED_CHARACTERS / LIMITS.queryLength }, (_, index) =>
    `{ __typename } # ${index}`.padEnd(LIMITS.queryLength),
  );
  for (const query of queries) await register(query);
  expect([await recall(queries[0]!), await recall(queries.at(-1)!)]).toEqual([
    'PERSISTED_QUERY_NOT_FOUND',
    'OK',
  ]);
});
