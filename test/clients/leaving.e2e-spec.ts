import { once } from 'node:events';
import type { Server } from 'node:http';
import { connect, type Socket } from 'node:net';
import { setImmediate as turn } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ConcurrencyCounter } from '../../src/platform/concurrency/concurrency-counter.js';
import { Listeners } from '../../src/platform/events/listeners.js';
import { TokenAuthenticator } from '../../src/platform/identity/token-authenticator.js';
import { OperationTracker } from '../../src/platform/graphql/server/operation-tracker.js';
import { LIMITS } from '../../src/platform/graphql/limits/limits.js';
import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { Dice } from '../model/dice.js';
import { startApp } from '../support/app.js';
import { eventually } from '../support/processes.js';
import { SQL_STORES } from '../support/stores.js';
import { outcomeOf, send } from './requests.js';
import { httpBytes, socketBytes } from './wire.js';

const PADDING = { padding: 'p'.repeat(LIMITS.anonymousBodyBytes) };
const CREATE = { query: 'mutation { createTodo(input: { title: "Cut" }) { id } }' };
const CHANGES = { query: 'subscription { todoChanged { todo { title } } }' };
const OPERATIONS = [
  CREATE,
  { query: '{ todos { nodes { title subtasks { id } } } }' },
  { query: 'mutation { importTodos(input: { file: "QnV5IG1pbGs=", format: TODO_TXT }) { imported } }' },
];

describe.each(SQL_STORES)('on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;
  let tracker: OperationTracker;
  let held: () => Record<string, number>;

  beforeEach(async () => {
    app = await startApp(kind, { settings: { STRATA_REQUESTS_PER_MINUTE: '100000' } });
    ada = await app.signUp();
    tracker = app.nest.get(OperationTracker);
    const [places, listeners] = [
      watch(ConcurrencyCounter.prototype, 'enter'),
      watch(Listeners.prototype, 'add'),
    ];
    const sockets = jest.spyOn(tracker.metrics, 'countSockets');
    held = () => ({
      operations: tracker.running,
      largeBodies: Reflect.get(tracker.largeBodies, 'inside'),
      places: places.size,
      listeners: listeners.size,
      sockets: sockets.mock.calls.reduce((sum, [change]) => sum + change, 0),
    });
  });
  afterEach(async () => {
    jest.restoreAllMocks();
    await app.close();
  });

  /** Keeps the functions that a method has given out for letting go, until they are called. */
  function watch(prototype: any, method: string) {
    const open = new Set();
    const original = prototype[method];
    jest.spyOn(prototype, method).mockImplementation(function (this: unknown, ...values: unknown[]) {
      const release = original.apply(this, values);
      open.add(release);
      return () => [open.delete(release), release()];
    });
    return open;
  }

  async function dial() {
    const socket = connect(Number(new URL(app.url).port), '127.0.0.1').on('error', () => undefined);
    await once(socket, 'connect');
    return socket;
  }

  async function connectionsEnd() {
    const server: Server = app.nest.getHttpServer();
    const count = promisify(server.getConnections.bind(server));
    // The one that signed up may be kept alive.
    await eventually(async () => (await count()) <= 1);
  }

  async function expectAllGivenBack() {
    await connectionsEnd();
    await eventually(() => Object.values(held()).every((count) => count === 0)).catch(() => undefined);
    expect(held()).toEqual({ operations: 0, largeBodies: 0, places: 0, listeners: 0, sockets: 0 });
    // These need both places for large bodies, the turn for files, and the user's lock in the store.
    const replies = await Promise.all(
      [0, 2].map((index) => send(ada, { ...OPERATIONS[index], variables: PADDING })),
    );
    expect(replies.map((reply) => outcomeOf(reply.json()))).toEqual(['OK', 'OK']);
  }

  it('gives back the room for bodies whose senders left while their token was looked up', async () => {
    const authenticator = app.nest.get(TokenAuthenticator);
    const authenticate = authenticator.authenticate.bind(authenticator);
    let goOn!: () => void;
    const gone = new Promise<void>((resolve) => (goOn = resolve));
    jest
      .spyOn(authenticator, 'authenticate')
      .mockImplementation((token) => authenticate(token).map((caller) => gone.then(() => caller)));

    const sockets = [await dial(), await dial(), await dial()];
    for (const socket of sockets)
      socket.write(httpBytes(ada, { ...CREATE, variables: PADDING }).subarray(0, 500));
    await eventually(() => tracker.running === sockets.length);
    for (const socket of sockets) socket.destroy();
    await connectionsEnd();
    goOn();
    await expectAllGivenBack();
  });

  it('ends a subscription whose id was used again while it started', async () => {
    const socket = await dial();
    const [handshake, init, ...others] = socketBytes(
      ada,
      'graphql-transport-ws',
      [['start', CHANGES], ['stop'], ['start', CHANGES]],
      () => '1',
    );
    await exchange(socket, handshake!);
    await exchange(socket, init!);
    socket.write(Buffer.concat(others));
    await eventually(() => held().listeners === 3);
    socket.destroy();
    await expectAllGivenBack();
  });

  /** Sends bytes, and waits for the first of the answer. */
  const exchange = (socket: Socket, bytes: Buffer) =>
    new Promise((resolve) => socket.once('data', resolve).once('close', resolve).write(bytes));

  it('gives back all that was held by clients that are cut off at random points', async () => {
    async function visit(dice: Dice) {
      const operation = () => ({ ...dice.pick(OPERATIONS), variables: dice.chance(0.15) ? PADDING : {} });
      const steps = dice.several(1, 4, () =>
        dice.pick([['start', CHANGES], ['start', operation()], ['stop']] as const),
      );
      const parts = dice.chance(0.5)
        ? [
            httpBytes(
              ada,
              dice.chance(0.3) ? dice.several(1, 4, operation) : operation(),
              dice.some(0.3, { chunked: true, h2c: true }),
            ),
          ]
        : socketBytes(ada, dice.pick(['graphql-transport-ws', 'graphql-ws']), steps, (index) =>
            String(index),
          );
      const whole = parts.slice(0, dice.chance(0.6) ? parts.length : dice.integer(1, parts.length));
      const last = whole.pop()!;
      const socket = await dial();
      // The handshake and the first message have answers. The rest is sent without a pause.
      for (const [index, part] of whole.entries())
        await (index < 2 ? exchange(socket, part) : socket.write(part));
      const sent = last.subarray(0, dice.chance(0.5) ? last.length : dice.integer(1, last.length));
      await new Promise((resolve) => socket.write(sent, resolve));
      for (let turns = dice.pick([0, 0, 1, 3, 10, 100]); turns > 0; turns -= 1) await turn();
      if (dice.chance(0.5) && !socket.destroyed) socket.resetAndDestroy();
      else socket.destroy();
    }
    await Promise.all(
      [1, 2, 3, 4, 5, 6].map(async (seed) => {
        const dice = new Dice(seed);
        for (let visits = 0; visits < 40; visits += 1) await visit(dice);
      }),
    );
    await expectAllGivenBack();
    expect((await ada.run('{ todos { totalCount } }')).totalCount).toBeGreaterThan(2);
  });
});
