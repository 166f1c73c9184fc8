import { setTimeout } from 'node:timers/promises';
import pg from 'pg';
import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { codeOf } from '../../support/app.js';
import { startPostgres } from '../../support/postgres.mjs';
import { eventually, startServer } from '../../support/processes.js';
import { startRelay } from '../../support/relay.js';
import { connect } from '../../support/sockets.js';
import { MIGRATIONS } from '../../support/schemas.js';
import { emptyStore } from '../../support/stores.js';

const CREATE = 'mutation ($title: String!) { createTodo(input: { title: $title }) { id } }';
const CHANGES = 'subscription { todoChanged { kind todoId } }';
const COUNT = '{ todos { totalCount } }';
const RESET = { kind: 'RESET', todoId: null };

type Server = Awaited<ReturnType<typeof startServer>>;
const start = (url: string) => startServer({ DATABASE_URL: url, STRATA_REQUESTS_PER_MINUTE: '10000000' });
const on = (server: Server, { token }: GraphqlClient) => new GraphqlClient(server.url, token);
const watch = async (client: GraphqlClient) => (await connect(client)).subscribe(CHANGES);

async function select(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

describe('two instances on one database', () => {
  let url: string;
  let first: Server;
  let second: Server;

  beforeAll(async () => {
    url = await emptyStore('postgres');
    [first, second] = await Promise.all([start(url), start(url)]);
  });
  afterAll(() => Promise.all([first.stop(), second.stop()]));

  it('migrate once and make one admin when they start together', async () => {
    expect(await select(url, 'SELECT name FROM strata_migrations')).toHaveLength(MIGRATIONS.length);
    expect(await select(url, 'SELECT alias FROM users')).toEqual([{ alias: 'admin' }]);
    const shown = [...(first.output.stdout + second.output.stdout).matchAll(/password (\S+) \(shown/g)];
    expect(shown).toHaveLength(1);
    for (const server of [first, second]) await server.anonymous.signIn('admin', shown[0]![1]);
  });

  it('tell the subscribers of both about each change, once and in order', async () => {
    const ada = await first.anonymous.signUp('ada');
    const feeds = [await watch(ada), await watch(on(second, ada))];
    for (const server of [first, second, first]) {
      const { id } = await on(server, ada).run(CREATE, { title: 'Shared' });
      for (const feed of feeds) expect(await feed.event()).toEqual({ kind: 'CREATED', todoId: id });
    }
  });

  it('both refuse a revoked token, over HTTP and on a socket', async () => {
    const bob = await first.anonymous.signUp('bob');
    const socket = await connect(on(second, bob));
    await on(second, bob).run(COUNT);
    await bob.run('mutation { signOut }');
    expect(await codeOf(on(second, bob).request(COUNT))).toBe('UNAUTHENTICATED');
    expect((await socket.closed).code).toBe(4403);
  });

  it('carry a whole game between them', async () => {
    const game = '{ id board moves status winner }';
    const players = [await first.anonymous.signUp('cross'), await second.anonymous.signUp('nought')];
    const feeds = await Promise.all(
      players.map(async (player) =>
        (await connect(player)).subscribe(`subscription { gameChanged ${game} }`),
      ),
    );
    let state = await players[0]!.run(`mutation { createGame(input: { opponentAlias: "nought" }) ${game} }`);
    for (const feed of feeds) expect(await feed.event()).toEqual(state);
    for (const [turn, field] of [1, 2, 3, 4, 5, 6, 8, 7, 9].entries()) {
      state = await players[turn % 2]!.run(
        `mutation { playMove(gameId: "${state.id}", field: ${field}) ${game} }`,
      );
      for (const feed of feeds) expect(await feed.event()).toEqual(state);
    }
    expect(state).toMatchObject({ status: 'WON', winner: 'CROSS' });
    expect(first.output.stderr + second.output.stderr).not.toContain('Warning');
  });

  it('listen again when their connections for events are ended, and tell subscribers', async () => {
    const eve = await first.anonymous.signUp('eve');
    const feed = await watch(on(second, eve));
    const player = await connect(eve);
    await player.subscribe('subscription { gameChanged { id } }');
    const ended = await select(
      url,
      `SELECT pg_terminate_backend(pid) FROM pg_stat_activity
       WHERE application_name = 'strata events' AND datname = current_database()`,
    );
    expect(ended).toHaveLength(2);
    expect(await feed.event()).toEqual(RESET);
    expect((await player.closed).code).toBe(1013);
    const { id } = await eve.run(CREATE, { title: 'After' });
    expect(await feed.event()).toEqual({ kind: 'CREATED', todoId: id });
  });

  it('take 200 writes at once, even behind a lock that is held for long', async () => {
    const kim = await first.anonymous.signUp('kim');
    const holder = new pg.Client(url);
    await holder.connect();
    await holder.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [kim.user.id]);
    const writes = Array.from({ length: 200 }, () => kim.request(CREATE, { title: 'Burst' }));
    await setTimeout(6000);
    expect(await on(second, kim).run(COUNT)).toEqual({ totalCount: 0 });
    await holder.end();
    expect((await Promise.all(writes)).flatMap(({ errors }) => errors ?? [])).toEqual([]);
    expect(await on(second, kim).run(COUNT)).toEqual({ totalCount: 200 });
  });
});

describe('an outage of the database', () => {
  it('loses no acknowledged write when PostgreSQL restarts under load', async () => {
    const postgres = await startPostgres();
    let writing = true;
    try {
      const servers = await Promise.all([start(postgres.url), start(postgres.url)]);
      const ada = await servers[0].anonymous.signUp('ada');
      const feed = await watch(await servers[1].anonymous.signUp('bob'));
      const acknowledged: string[] = [];
      const failures: unknown[] = [];
      const writers = [...servers, ...servers, ...servers, ...servers].map(async (server) => {
        while (writing) {
          const { data, errors } = await on(server, ada).request(CREATE, { title: 'Load' });
          if (errors) failures.push(errors[0]!.extensions?.code);
          else acknowledged.push(data.createTodo.id);
        }
      });
      await eventually(() => acknowledged.length > 50);
      await postgres.stop();
      await eventually(() => failures.length > 50);
      const before = acknowledged.length;
      await postgres.start();
      await eventually(() => acknowledged.length > before + 50);
      writing = false;
      await Promise.all(writers);

      expect(new Set(failures)).toEqual(new Set(['UNAVAILABLE']));
      const stored = new Set((await select(postgres.url, 'SELECT id FROM todos')).map(({ id }) => id));
      expect(acknowledged.filter((id) => !stored.has(id))).toEqual([]);
      expect(await feed.event()).toEqual(RESET);
      for (const server of servers) await eventually(async () => (await on(server, ada).request(COUNT)).data);

      await postgres.stop();
      for (const server of servers) expect((await server.stop()).status).toBe(0);
      await postgres.start();
    } finally {
      writing = false;
      await postgres.close();
    }
  });

  it('answers UNAVAILABLE while the server hangs, recovers, and shuts down without it', async () => {
    const relay = await startRelay(await emptyStore('postgres'));
    try {
      const server = await start(relay.url);
      const ada = await server.anonymous.signUp('ada');
      const feed = await watch(ada);
      relay.freeze();
      const codes = Array.from({ length: 40 }, () => codeOf(ada.request(CREATE, { title: 'Lost' })));
      expect(new Set(await Promise.all(codes))).toEqual(new Set(['UNAVAILABLE']));
      expect(await codeOf(ada.request(COUNT))).toBe('UNAVAILABLE');
      await eventually(() => server.output.stderr.includes('Lost the connection for events'));

      relay.thaw();
      expect(await feed.event()).toEqual(RESET);
      const { id } = await ada.run(CREATE, { title: 'Kept' });
      expect(await feed.event()).toEqual({ kind: 'CREATED', todoId: id });

      relay.freeze();
      expect((await server.stop()).status).toBe(0);
    } finally {
      relay.close();
    }
  });
});
