import { request as httpRequest } from 'node:http';
import { getIntrospectionQuery } from 'graphql';
import { LIMITS, type LimitName } from '../../../src/platform/graphql/limits/limits.js';
import type { GraphqlClient, SignedInClient } from '../../../src/testing/graphql-client.js';
import { codeOf } from '../../support/app.js';
import { startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore } from '../../support/stores.js';

const ME = '{ me { id } }';
const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(' ');
const limitOf = (reply: any) =>
  reply.errors?.[0]?.extensions?.limit ?? reply.errors?.[0]?.extensions?.code ?? 'OK';
const importing = (client: GraphqlClient, text: string) =>
  client.request('mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported } }', {
    file: Buffer.from(text).toString('base64'),
  });

let server: Awaited<ReturnType<typeof startServer>>;
let ada: SignedInClient;
let users = 0;

beforeAll(async () => {
  server = await startServer({
    DATABASE_URL: await emptyStore('sqlite'),
    NODE_OPTIONS: '--max-old-space-size=256',
  });
});
beforeEach(async () => (ada = await server.anonymous.signUp(`user${++users}`)));

/** Each gives a query with this much of what is limited. */
const QUERIES: [LimitName, (amount: number) => string][] = [
  ['queryLength', (length) => ME.padEnd(length)],
  ['queryTokens', (tokens) => `{ ${tokenFiller(tokens - 2)} }`],
  ['fieldRepeats', (uses) => `{ me { ${times(uses, () => 'id')} } }`],
  [
    'fields',
    (fields) =>
      `{ me { ${times(Math.floor((fields - 1) / 10), () => '...Ten')} ${times((fields - 1) % 10, () => 'age')} } } fragment Ten on User { ${times(10, () => 'id')} }`,
  ],
  [
    'depth',
    (depth) =>
      `{ todos(first: 1) { nodes { ${times(depth - 3, () => 'parent {')} id ${times(depth - 3, () => '}')} } } }`,
  ],
  ['aliases', (aliases) => `{ me { ${times(aliases, (index) => `a${index}: id`)} } }`],
];

/** Inline fragments are tokens that use no name. */
function tokenFiller(tokens: number) {
  const nesting = Math.floor((tokens - 1) / 3);
  return `${times(nesting, () => '... {')} ${times(tokens - 3 * nesting, () => '__typename')} ${times(nesting, () => '}')}`;
}

describe.each(['HTTP', 'WebSocket'])('over %s', (transport) => {
  const sender = async (client: GraphqlClient) => (transport === 'HTTP' ? client : connect(client));

  it.each(QUERIES)('takes a query at the limit %s, and refuses one past it', async (name, query) => {
    const client = await sender(ada);
    expect([
      limitOf(await client.request(query(LIMITS[name]))),
      limitOf(await client.request(query(LIMITS[name] + 1))),
    ]).toEqual(['OK', name]);
  });

  it('counts page sizes, from variables too, and nested relations into the cost', async () => {
    const client = await sender(ada);
    const nested =
      'query ($first: Int!) { todos(first: $first) { nodes { subtasks { subtasks { subtasks { subtasks { subtasks { id title } } } } } } } }';
    const pages = (count: number) =>
      `{ ${times(count, (index) => `p${index}: todos(first: 200) { nodes { id } }`)} }`;
    const files = '{ a: exportTodos(format: CSV) b: exportTodos(format: CSV) }';
    const replies = [
      await client.request(nested, { first: 141 }),
      await client.request(nested, { first: 142 }),
      await client.request(pages(4)),
      await client.request(pages(5)),
      await client.request(files),
    ];
    expect(replies.map(limitOf)).toEqual(['OK', 'cost', 'OK', 'cost', 'cost']);
  });

  it('fits introspection, and refuses fragments that double at each step', async () => {
    const client = await sender(server.anonymous);
    const doubling = `{ ...F0 } ${times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)} fragment F40 on Query { __typename }`;
    const introspection = getIntrospectionQuery({
      specifiedByUrl: true,
      inputValueDeprecation: true,
      directiveIsRepeatable: true,
    });
    expect([limitOf(await client.request(introspection)), limitOf(await client.request(doubling))]).toEqual([
      'OK',
      'fields',
    ]);
  });

  it('bounds what relations and aliases can make of stored data', async () => {
    const client = await sender(ada);
    await importing(
      ada,
      `id,title,parent,notes\n0,Parent,,${'n'.repeat(100_000)}\n${times(300, (index) => `${index + 1},Child,0,\n`)}`,
    );
    const squared = (first: number) =>
      `{ todos(first: ${first}, filter: { topLevel: false }) { nodes { parent { subtasks { id } } } } }`;
    const repeated = (first: number) =>
      `{ todos(first: ${first}, filter: { topLevel: false }) { nodes { parent { a: notes b: notes } } } }`;
    const replies = [
      await client.request(squared(166)),
      await client.request(squared(167)),
      await client.request(repeated(159)),
      await client.request(repeated(160)),
    ];
    expect(replies.map(limitOf)).toEqual(['OK', 'relatedNodes', 'OK', 'replyCharacters']);
  });
});

describe('a body', () => {
  const message = (padding: string) => ({ query: ME, variables: { padding } });
  const filled = (bytes: number, wrap: (padding: string) => object) =>
    JSON.stringify(wrap('x'.repeat(bytes - JSON.stringify(wrap('')).length)));

  /** Without a Content-Length if it is `chunked`. */
  function post({ url, token }: GraphqlClient, body: string, chunked = false) {
    return new Promise<string>((resolve, reject) => {
      const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
      const request = httpRequest(url, { method: 'POST', headers }, (response) => {
        response.toArray().then((chunks) => resolve(limitOf(JSON.parse(chunks.join('')))), reject);
      }).on('error', reject);
      if (chunked) request.write(body);
      request.end(chunked ? undefined : body);
    });
  }

  describe.each(['anonymousBodyBytes', 'bodyBytes'] as const)('at and past %s', (name) => {
    const client = () => (name === 'bodyBytes' ? ada : server.anonymous);

    it.each([false, true])('over HTTP, chunked: %s', async (chunked) => {
      const limits = [
        await post(client(), filled(LIMITS[name], message), chunked),
        await post(client(), filled(LIMITS[name] + 1, message), chunked),
      ];
      expect(limits).toEqual(['OK', name]);
    });

    it.each([1, 2 ** 20])('over WebSocket, by %i', async (excess) => {
      const { socket, closed, request } = await connect(client());
      const ping = (padding: string) => ({ type: 'ping', payload: { padding } });
      socket.send(filled(LIMITS[name], ping));
      expect(await codeOf(request(ME))).toBe('OK');
      socket.send(filled(LIMITS[name] + excess, ping));
      expect(await closed).toEqual({ code: 1009, reason: expect.stringContaining(name) });
    });
  });

  it('may not hold millions of values', async () => {
    const objects = (count: number) => `{"query":"${ME}","variables":{"x":[${'{},'.repeat(count)}0]}}`;
    expect([await post(ada, objects(49_000)), await post(ada, objects(5_000_000))]).toEqual([
      'OK',
      'bodyValues',
    ]);
    const { socket, closed } = await connect(ada);
    socket.send(objects(5_000_000));
    expect((await closed).reason).toContain('bodyValues');
  });

  it('is one of only two large ones at once, while the largest imports go through', async () => {
    const file = `title,notes\n${`Todo,${'n'.repeat(200)}\n`.repeat(50_000)}`;
    const limits = (await Promise.all(Array.from({ length: 6 }, () => importing(ada, file)))).map(limitOf);
    expect(limits.sort()).toEqual(['OK', 'OK', ...Array(4).fill('largeBodiesAtOnce')]);
    expect(limitOf(await ada.request('{ exportTodos(format: CSV) }'))).toBe('exportSize');
  }, 120_000);
});

describe('a socket', () => {
  it('takes subscriptions up to its limit, and one more after one ends', async () => {
    const socket = await connect(ada);
    const open = [];
    for (let left = LIMITS.subscriptionsPerSocket - 1; left > 0; left -= 1)
      open.push(await socket.subscribe('subscription { todoChanged { kind } }'));
    expect(limitOf(await socket.request(ME))).toBe('OK');
    await socket.subscribe('subscription { todoChanged { kind } }');
    expect(limitOf(await socket.request(ME))).toBe('subscriptionsPerSocket');
    open[0]!.stop();
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(limitOf(await socket.request(ME))).toBe('OK');
  });

  it.each(['socketsPerUser', 'anonymousSockets'] as const)('is refused past %s', async (name) => {
    const client = name === 'socketsPerUser' ? ada : server.anonymous;
    const sockets = await Promise.all(Array.from({ length: LIMITS[name] }, () => connect(client)));
    expect(await (await connect(client)).closed).toEqual({
      code: 1008,
      reason: expect.stringContaining(name),
    });
    expect(sockets.filter(({ socket }) => socket.readyState !== socket.OPEN)).toEqual([]);
  });

  it('is closed after a while without a token, and stays open with one', async () => {
    const signedIn = await connect(ada);
    expect((await (await connect(server.anonymous)).closed).reason).toContain('anonymousSocketSeconds');
    expect(await codeOf(signedIn.request(ME))).toBe('OK');
  });
});

it('stays within its heap through a stream of different large queries, each sent twice', async () => {
  for (let index = 0; index < 300; index += 1) {
    const query = `query Q${index >> 1} { me { ${['id', 'alias', 'age', 'name'].map((field) => times(60, () => field)).join(' ')} } }`;
    expect(await codeOf(ada.request(query))).toBe('OK');
  }
});

it('has come through all of that without a defect', async () => {
  expect(await server.stop()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('defect') });
});
