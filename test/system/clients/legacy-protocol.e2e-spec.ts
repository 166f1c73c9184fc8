import { once } from 'node:events';
import WebSocket from 'ws';
import { LIMITS } from '../../../src/platform/graphql/limits/limits.js';
import type { SignedInClient, TestApp } from '../../../src/testing/index.js';
import { startApp } from '../../support/app.js';
import { eventually } from '../../support/processes.js';
import { SubscriptionClient } from '../../clients/legacy/index.js';
import { bearer, outcomeOf } from '../../clients/requests.js';

const CHANGES = 'subscription { todoChanged { todo { title } } }';
const CREATE = 'mutation ($title: String!) { createTodo(input: { title: $title }) { title } }';

let app: TestApp;
let ada: SignedInClient;
const closers: (() => void)[] = [];
// Its look-up of a token takes long enough for the client's next messages to arrive.
beforeAll(async () => (app = await startApp('postgres')));
beforeEach(async () => (ada = await app.signUp()));
afterEach(() => closers.splice(0).forEach((close) => close()));
afterAll(() => app.close());

function connect(connectionParams: Record<string, string> = bearer(ada)) {
  const client = new SubscriptionClient(app.url.replace('http', 'ws'), { connectionParams }, WebSocket);
  closers.push(() => client.close());
  const closed = new Promise((resolve) => client.client.once('close', resolve));
  function start(query: string, variables?: object) {
    const results: any[] = [];
    let stop!: () => void;
    const ended = new Promise<any[]>((resolve, error) => {
      const observer = {
        next: (result: unknown) => results.push(result),
        error,
        complete: () => resolve(results),
      };
      stop = client.request({ query, variables }).subscribe(observer).unsubscribe;
    });
    return { results, ended, stop };
  }
  const request = async (query: string, variables?: object) => (await start(query, variables).ended)[0];
  return { start, request, closed };
}

/** For what the package's client never sends. */
async function sendRaw(...messages: unknown[]) {
  const socket = new WebSocket(app.url.replace('http', 'ws'), 'graphql-ws');
  closers.push(() => socket.terminate());
  const inbox: any[] = [];
  socket.on('message', (data: Buffer) => inbox.push(JSON.parse(data.toString())));
  await once(socket, 'open');
  for (const message of messages) socket.send(JSON.stringify(message));
  return { socket, inbox };
}
const init = () => ({ type: 'connection_init', payload: bearer(ada) });

it.each(['Authorization', 'authorization', 'AUTHORIZATION'])(
  'takes the token from the parameter %s',
  async (name) => {
    const { request } = connect({ [name]: `Bearer ${ada.token}` });
    expect(await request('{ me { id } }')).toEqual({ data: { me: { id: ada.user.id } } });
  },
);

it('runs mutations and subscriptions, until they are stopped', async () => {
  const { start, request } = connect();
  const [stopped, kept] = [start(CHANGES), start(CHANGES)];
  await request('{ todos { totalCount } }');
  await eventually(
    async () => (await request(CREATE, { title: 'First' })) && stopped.results[0] && kept.results[0],
  );
  stopped.stop();
  expect(await request(CREATE, { title: 'Last' })).toEqual({ data: { createTodo: { title: 'Last' } } });
  await eventually(() => kept.results.at(-1).data.todoChanged.todo.title === 'Last');
  expect(stopped.results.at(-1)).toEqual({ data: { todoChanged: { todo: { title: 'First' } } } });
});

it('refuses operations with the usual codes and limits, and goes on', async () => {
  const { request } = connect({});
  const queries = [CHANGES, '{ nothing }', `{ ${'id '.repeat(201)} }`, '{ me { id } }'];
  const results = await Promise.all(queries.map((query) => request(query)));
  expect(results.map(outcomeOf)).toEqual([
    'UNAUTHENTICATED',
    'GRAPHQL_VALIDATION_FAILED',
    'fieldRepeats',
    'OK',
  ]);
});

it('limits the subscriptions on a socket', async () => {
  const { start, request } = connect();
  for (let count = 0; count < LIMITS.subscriptionsPerSocket; count += 1) start(CHANGES);
  expect(outcomeOf(await request(CHANGES))).toBe('subscriptionsPerSocket');
});

it("allows a large first message by its sender's token, and closes for it without one", async () => {
  const padded = { padding: 'p'.repeat(2 * LIMITS.anonymousBodyBytes) };
  expect(outcomeOf(await connect().request('{ me { id } }', padded))).toBe('OK');
  const anonymous = connect({});
  anonymous.start('{ me { id } }', { padding: 'p'.repeat(LIMITS.anonymousBodyBytes) });
  expect(await anonymous.closed).toBe(1009);
});

it('closes the socket when its token ends', async () => {
  const { request, closed } = connect();
  await request('{ me { id } }');
  await ada.run('mutation { signOut }');
  expect(await closed).toBe(4403);
});

it('replaces an operation whose id is used again, and gives a number back as a number', async () => {
  const start = (query: string) => ({ type: 'start', id: 1, payload: { query } });
  const { inbox } = await sendRaw(init(), start(CHANGES), start('{ __typename }'));
  await eventually(() => inbox.length >= 3);
  expect(inbox).toEqual([
    { type: 'connection_ack' },
    { id: 1, type: 'data', payload: { data: { __typename: 'Query' } } },
    { id: 1, type: 'complete' },
  ]);
});

it.each([
  [{ type: 'connection_terminate' }, 1000],
  [{ type: 'start', id: '1' }, 4400],
  [{ type: 'subscribe', id: '1', payload: { query: '{ me { id } }' } }, 4400],
  [null, 4400],
  [{ type: 'connection_init' }, 4429],
])('closes for the message %j with %i', async (message, code) => {
  const { socket } = await sendRaw(init(), message);
  expect((await once(socket, 'close'))[0]).toBe(code);
});
