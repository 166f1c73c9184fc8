import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { buildSchema, getOperationAST, parse, type GraphQLObjectType } from 'graphql';
import { WORTH_COMPRESSING } from '../../src/platform/http/compress.js';
import { ComplexityAnalyzer } from '../../src/platform/graphql/limits/complexity.js';
import { TEST_PASSWORD, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';
import { send } from './requests.js';

const GZIP = { 'accept-encoding': 'gzip' };
const PADDING = `${'p'.repeat(WORTH_COMPRESSING)}: __typename`;
const LARGE = { query: `{ ${PADDING} }` };
const SIGN_IN = `signIn(alias: "ada", password: "${TEST_PASSWORD}")`;

let app: TestApp;
let ada: SignedInClient;
beforeAll(async () => {
  app = await startApp('memory');
  ada = await app.signUp('ada');
});
afterAll(() => app.close());

it.each([
  ['gzip, deflate, br, zstd', 'gzip', gunzipSync],
  ['*', 'gzip', gunzipSync],
  ['GZIP;q=0.5, br', 'br', brotliDecompressSync],
])('compresses a large reply for a client that accepts %j', async (accepted, coding, decode) => {
  const plain = await send(ada, LARGE);
  const { headers, bytes } = await send(ada, LARGE, { 'accept-encoding': accepted });
  expect(headers).toMatchObject({ 'content-encoding': coding, vary: 'Origin, Accept-Encoding' });
  expect(headers['content-type']).toBe(plain.headers['content-type']);
  expect(decode(bytes).toString()).toBe(plain.bytes.toString());
  expect(bytes.length).toBeLessThan(plain.bytes.length / 4);
});

it.each([undefined, '', 'identity', 'gzip;q=0', '*;q=0', 'zstd', 'identity, gzip;q=0.1'])(
  'sends it as it is to one that accepts %j',
  async (accepted) => {
    const reply = await send(ada, LARGE, accepted === undefined ? {} : { 'accept-encoding': accepted });
    expect(reply.headers['content-encoding']).toBeUndefined();
    expect(Object.values(reply.json().data)).toEqual(['Query']);
  },
);

it('compresses a batch, and a sign-in that selects no token, but no small reply', async () => {
  const bodies = [
    [LARGE, LARGE],
    { query: `mutation { ${SIGN_IN} { ${PADDING} } }` },
    { query: '{ me { id } }' },
  ];
  const replies = await Promise.all(bodies.map((body) => send(ada, body, GZIP)));
  expect(replies.map(({ headers }) => headers['content-encoding'])).toEqual(['gzip', 'gzip', undefined]);
});

it.each([
  ['by its name', { query: `mutation { ${SIGN_IN} { token ${PADDING} } }` }],
  ['under aliases', { query: `mutation { a: ${SIGN_IN} { b: token ${PADDING} } }` }],
  [
    'in fragments',
    { query: `mutation { ${SIGN_IN} { ... { ...Key } ${PADDING} } } fragment Key on Session { token }` },
  ],
  ['in a batch', [LARGE, { query: `mutation { ${SIGN_IN} { token } }` }, LARGE]],
])('never compresses a reply that has a token %s', async (_, body) => {
  for (let run = 0; run < 2; run += 1) {
    const { headers, bytes } = await send(ada, body, GZIP);
    expect(bytes.toString()).toMatch(/"(token|b)":"/);
    expect([headers['content-encoding'], headers['cache-control']]).toEqual([
      undefined,
      'no-store, no-transform',
    ]);
  }
});

it.each([
  ['{ any { ... on Key { value } } }', true],
  ['{ held { value } }', true],
  ['{ held { next { value } } }', true],
  ['{ key { ... on Held { value } } }', true],
  ['{ any { ... on Note { value } } key { __typename } }', false],
])("finds the mark through a host's unions and interfaces: %s", (query, hasSecret) => {
  const schema = buildSchema(`
    interface Held { value: String, next: Held }
    type Key implements Held { value: String, next: Held }
    type Note implements Held { value: String, next: Held }
    union Any = Key | Note
    type Query { any: Any, held: Held, key: Key }`);
  (schema.getType('Key') as GraphQLObjectType).getFields().value!.extensions = { secret: true };
  const document = parse(query);
  const operation = { document, definition: getOperationAST(document)!, variables: {}, given: {} };
  expect(new ComplexityAnalyzer(schema).measure(operation).hasSecret).toBe(hasSecret);
});
