import { LOGGER } from '../../src/platform/observability/logger.js';
import { createTestingModule, type SignedInClient, type TestApp } from '../../src/testing/index.js';
import { serve } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { outcomeOf, send, silentLogger } from './requests.js';

const logger = silentLogger();
let app: TestApp;
let ada: SignedInClient;
beforeAll(async () => {
  app = await serve(createTestingModule().overrideProvider(LOGGER).useValue(logger));
  ada = await app.signUp('ada');
  await ada.run('mutation { createTodo(input: { title: "One" }) { id } }');
});
afterEach(() => expect(logger.error).not.toHaveBeenCalled());
afterAll(() => app.close());

it.each([
  'subscription ($b: Boolean!) { todoChanged @include(if: $b) { __typename } }',
  'subscription ($b: Boolean = false) { ... @skip(if: $b) { todoChanged { __typename } } }',
  'subscription ($b: Boolean!) { ...Root } fragment Root on Subscription { ...Root todoChanged @skip(if: $b) { __typename } }',
  'subscription { todoChanged @include(if: false) { __typename } }',
  'subscription { todoChanged @include(if: "yes") { __typename } }',
  'subscription { todoChanged @skip { __typename } }',
])('refuses one operation alone for a condition at its root: %s', async (query) => {
  const { request } = await connect(ada);
  expect(outcomeOf(await request(query, { b: true }))).toBe('GRAPHQL_VALIDATION_FAILED');
  expect(outcomeOf(await request('{ me { id } }'))).toBe('OK');
  expect(outcomeOf(await ada.request(query, { b: true }))).toBe('GRAPHQL_VALIDATION_FAILED');
});

it('runs a subscription with a literal condition at its root, and a variable one below', async () => {
  const bob = await app.signUp();
  const query =
    'subscription ($b: Boolean!) { todoChanged @include(if: true) { todo { title id @include(if: $b) } } }';
  const changes = await (await connect(bob)).subscribe(query, { b: false });
  await bob.run('mutation { createTodo(input: { title: "Heard" }) { id } }');
  expect(await changes.event()).toEqual({ todo: { title: 'Heard' } });
});

it.each(['%23%FF', '%23%', '%23%E2%82', '%23#%FF', '&%FF', '&query=%7Bme%7Bid%7D%7D'])(
  'holds a GET whose query ends in %s to the limits',
  async (ending) => {
    const reply = await send({ url: `${app.url}?query=%7B${'__typename+'.repeat(201)}%7D${ending}` });
    expect(outcomeOf(reply.json())).toBe(ending.includes('query') ? 'BAD_REQUEST' : 'fieldRepeats');
  },
);

async function thrice(query: string, variables?: object) {
  const texts: string[] = [];
  while (texts.length < 3) texts.push((await send(ada, { query, variables })).bytes.toString().trim());
  return texts;
}

describe.each(['toString', 'constructor', 'hasOwnProperty', '__proto__'])('the name %s', (name) => {
  it.each([
    ['left out', `query ($${name}: Int) { todos(first: $${name}) { nodes { title } } }`, {}],
    ['left at its default', `query ($${name}: Int = 1) { todos(first: $${name}) { nodes { title } } }`, {}],
    [
      'left out of an input',
      `query ($${name}: String) { todos(filter: { search: $${name} }) { nodes { title } } }`,
      {},
    ],
    ['given', `query ($${name}: Int!) { todos(first: $${name}) { nodes { title } } }`, { [name]: 1 }],
  ])('is a variable like any other when it is %s, compiled or not', async (_, query, variables) => {
    expect(await thrice(query, variables)).toEqual(
      Array(3).fill('{"data":{"todos":{"nodes":[{"title":"One"}]}}}'),
    );
  });

  it('is an alias like any other, compiled or not', async () => {
    expect(await thrice(`{ ${name}: me { ${name}: alias } }`)).toEqual(
      Array(3).fill(`{"data":{"${name}":{"${name}":"ada"}}}`),
    );
  });

  it("hides no page's cost as a variable that is left out", async () => {
    const pages = Array.from(
      { length: 25 },
      (_, index) => `a${index}: todos(first: $${name}) { nodes { id } }`,
    );
    expect(outcomeOf(await ada.request(`query ($${name}: Int) { ${pages.join(' ')} }`))).toBe('cost');
  });
});
