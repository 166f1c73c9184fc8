import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { startPgBouncer } from '../../support/pgbouncer.js';
import { eventually, startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore } from '../../support/stores.js';

const CREATE = 'mutation ($title: String!) { createTodo(input: { title: $title }) { id } }';
const READ = 'query ($id: ID!) { todo(id: $id) { title } todos { totalCount } todoLists { id } }';
const WARNING = 'through a pooler';

type Server = Awaited<ReturnType<typeof startServer>>;
const start = (url: string) => startServer({ DATABASE_URL: url, STRATA_REQUESTS_PER_MINUTE: '10000000' });
const on = (server: Server, { token }: GraphqlClient) => new GraphqlClient(server.url, token);

describe('two instances behind PgBouncer in transaction mode', () => {
  let pooler: Awaited<ReturnType<typeof startPgBouncer>>;
  let servers: [Server, Server];

  beforeAll(async () => {
    const direct = new URL(await emptyStore('postgres'));
    pooler = await startPgBouncer(direct.href);
    const url = `${pooler.url}?listen_host=${direct.hostname}&listen_port=${direct.port}`;
    servers = await Promise.all([start(url), start(url)]);
  });
  afterAll(() => pooler.stop());
  afterAll(() => Promise.all(servers.map((server) => server.stop())));

  it("read each other's writes, for many users at once", async () => {
    const users = Array.from({ length: 8 }, async (_, index) => {
      const [writer, reader] = index % 2 ? servers : [servers[1], servers[0]];
      const user = await writer.anonymous.signUp(`user${index}`);
      for (let count = 1; count <= 15; count += 1) {
        const title = `${index} ${count}`;
        const { id } = await user.run(CREATE, { title });
        expect(await on(reader, user).request(READ, { id })).toEqual({
          status: 200,
          data: { todo: { title }, todos: { totalCount: count }, todoLists: [] },
        });
      }
    });
    await Promise.all(users);
  });

  it('hear events on their direct connections', async () => {
    const ada = await servers[0].anonymous.signUp('ada');
    const socket = await connect(on(servers[1], ada));
    const feed = await socket.subscribe('subscription { todoChanged { kind todoId } }');
    const { id } = await ada.run(CREATE, { title: 'Heard' });
    expect(await feed.event()).toEqual({ kind: 'CREATED', todoId: id });
    await ada.run('mutation { signOut }');
    expect((await socket.closed).code).toBe(4403);
    for (const { output } of servers) expect(output.stderr).not.toContain(WARNING);
  });

  it('warn if they have to listen through the pooler', async () => {
    const server = await start(pooler.url);
    await eventually(() => server.output.stderr.includes(WARNING));
    expect((await server.stop()).stderr).toContain('listen_host');
  });
});
