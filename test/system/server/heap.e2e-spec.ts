import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import type { Todo } from '../../../src/index.js';
import type { SignedInClient } from '../../../src/testing/index.js';
import { ASTRAL, CONTROL, LONG_TAGS, openSeeder } from '../../support/heavy-todos.js';
import { runStrata, spawnStrata, startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore, scratchFolder, SQL_STORES } from '../../support/stores.js';

/** Their notes alone take more than a command is given here, and two reads of them more than the server has. */
const HEAVY_TODOS = 350;
const COMMAND_HEAP = { NODE_OPTIONS: '--max-old-space-size=128' };

// Hundreds of megabytes take their time on a busy machine.
jest.setTimeout(180_000);

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
const aliased = (count: number, field: string) => times(count, (index) => `a${index}: ${field}`).join(' ');

/** Settles once the reply has begun, and reads none of it. */
async function begin({ url, token }: SignedInClient, query: string) {
  const headers = { 'content-type': 'application/json', authorization: `Bearer ${token}` };
  const request = httpRequest(url, { method: 'POST', headers, agent: false }).end(JSON.stringify({ query }));
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  return response.on('error', () => undefined);
}

/** The limit that refused a query, or OK. The rest of the reply is dropped. */
async function outcomeOf(client: SignedInClient, query: string) {
  let [start, end] = ['', ''];
  for await (const chunk of await begin(client, query)) {
    start ||= (chunk as Buffer).toString('latin1', 0, 1000);
    end = (end + (chunk as Buffer).subarray(-1000).toString('latin1')).slice(-1000);
  }
  return /"limit":"(\w+)"/.exec(start + end)?.[1] ?? /"code":"(\w+)"/.exec(start + end)?.[1] ?? 'OK';
}

async function atOnce(count: number, client: SignedInClient, query: string) {
  return [...new Set(await Promise.all(times(count, () => outcomeOf(client, query))))];
}

describe.each(SQL_STORES)('with a heap of 256 MB on %s', (kind) => {
  let env: Record<string, string>;
  let server: Awaited<ReturnType<typeof startServer>>;
  let [astral, control, crowd] = [] as unknown as [SignedInClient, SignedInClient, SignedInClient];
  let [heavyParent, heavy, escaped, hugeParent, largeParent] = [] as unknown as [
    Todo,
    Todo,
    Todo,
    Todo,
    Todo,
  ];

  beforeAll(async () => {
    env = { DATABASE_URL: await emptyStore(kind), NODE_OPTIONS: '--max-old-space-size=256' };
    server = await startServer(env);
    astral = await server.anonymous.signUp('astral');
    control = await server.anonymous.signUp('control');
    crowd = await server.anonymous.signUp('crowd');
    await using seeder = await openSeeder(env.DATABASE_URL!);
    heavyParent = await seeder.one(astral.user.id, { position: -1 });
    heavy = await seeder.many(astral.user.id, HEAVY_TODOS, {
      notes: ASTRAL,
      tags: LONG_TAGS,
      parentId: heavyParent.id,
    });
    escaped = await seeder.many(control.user.id, 52, { notes: CONTROL });
    hugeParent = await seeder.one(crowd.user.id, { position: -2 });
    largeParent = await seeder.one(crowd.user.id, { position: -1 });
    await seeder.many(crowd.user.id, 51_000, { parentId: hugeParent.id });
    await seeder.many(crowd.user.id, 26_000, { parentId: largeParent.id });
  });
  afterAll(() => server.stop());

  it('ends heavy pages early, for many requests of several pages at once', async () => {
    const { nodes, pageInfo } = await astral.run(
      '{ todos(first: 200) { nodes { notes } pageInfo { hasNextPage } } }',
    );
    expect([nodes.length, nodes.at(-1).notes === ASTRAL, pageInfo.hasNextPage]).toEqual([9, true, true]);
    const pages = `{ ${aliased(4, 'todos(first: 200, orderBy: DUE) { nodes { notes tags } }')} }`;
    expect(await atOnce(8, astral, pages)).toEqual(['OK']);
    expect(await outcomeOf(astral, `{ ${aliased(50, 'todos(first: 10) { nodes { id } }')} }`)).toBe(
      'readBytes',
    );
  });

  it('refuses a relation that is too heavy, too long or too wide, and serves one that is not', async () => {
    const subtasks = ({ id }: Todo, fields: string) => `{ todo(id: "${id}") { subtasks { ${fields} } } }`;
    expect([
      await atOnce(8, astral, subtasks(heavyParent, 'id')),
      await atOnce(2, crowd, subtasks(hugeParent, 'id')),
      await atOnce(1, crowd, subtasks(largeParent, aliased(49, 'parent { id }'))),
      await atOnce(1, crowd, subtasks(largeParent, 'parent { id }')),
      await atOnce(2, crowd, subtasks(largeParent, 'id title createdAt')),
    ]).toEqual([['readBytes'], ['relatedNodes'], ['relatedFields'], ['relatedNodes'], ['OK']]);
  });

  // These are about replies, which are the same whatever the store.
  if (kind === 'sqlite') {
    it('makes room for aliases of one heavy todo, and counts what escaping adds', async () => {
      expect([
        await atOnce(4, astral, `{ ${aliased(50, `todo(id: "${heavy.id}") { notes }`)} }`),
        await atOnce(4, astral, `mutation { ${aliased(50, `reopenTodo(id: "${heavy.id}") { notes }`)} }`),
        await atOnce(2, control, `{ todo(id: "${escaped.id}") { ${aliased(50, 'notes')} } }`),
        await atOnce(2, control, `{ ${aliased(2, 'todos(first: 200) { nodes { notes } }')} }`),
      ]).toEqual([['OK'], ['OK'], ['OK'], ['replyCharacters']]);
    });

    it('serves others while clients leave long replies unread, over HTTP and on a socket', async () => {
      const page = '{ todos(first: 200) { nodes { notes } } }';
      const unread = await Promise.all(times(3, () => begin(control, page)));
      const { socket } = await connect(control);
      socket.pause();
      for (const id of times(3, String))
        socket.send(JSON.stringify({ id, type: 'subscribe', payload: { query: page } }));
      expect(await outcomeOf(astral, page)).toBe('OK');
      for (const response of unread) response.destroy();
    });

    it('exports through the API what fits once it is escaped, and refuses the rest', async () => {
      const file = (format: string) => `{ exportTodos(format: ${format}) }`;
      expect([
        await atOnce(1, astral, file('CSV')),
        await atOnce(1, control, file('JSON')),
        await atOnce(2, control, file('CSV')),
      ]).toEqual([['exportSize'], ['exportSize'], ['OK']]);
    });
  }

  it.each([kind === 'sqlite' ? 'JSON' : 'TODOIST_CSV'])(
    'exports everything by the command as %s, and holds up no write meanwhile',
    async (format) => {
      const { child, exited } = spawnStrata(['export', '--user', 'astral', '--format', format], {
        env: { ...env, ...COMMAND_HEAP },
      });
      child.stdout.removeAllListeners('data');
      let lines = 0;
      for await (const text of child.stdout) {
        if (lines === 0) await astral.run(`mutation { reopenTodo(id: "${heavy.id}") { id } }`);
        lines += (text as string).split('\n').length - 1;
      }
      expect([await exited, lines - HEAVY_TODOS]).toEqual([
        { status: 0, stdout: '', stderr: '' },
        format === 'JSON' ? 9 : 2,
      ]);
    },
  );

  it('matches an import against heavy todos without reading them', async () => {
    const ids = times(
      HEAVY_TODOS - 1,
      (index) => `00000001-0000-7000-8000-${String(index + 1).padStart(12, '0')}`,
    );
    const file = join(scratchFolder(), 'todos.csv');
    writeFileSync(file, `id,title\n${ids.map((id) => `${id},Again\n`).join('')}`);
    const { status, stdout } = await runStrata(['import', file, '--user', 'astral'], {
      env: { ...env, ...COMMAND_HEAP },
    });
    expect([status, stdout]).toEqual([0, expect.stringContaining(String(ids.length))]);
    expect(await astral.run('{ todos { totalCount } }')).toEqual({ totalCount: HEAVY_TODOS + 1 });
  });

  it('has come through all of that without a defect', async () => {
    expect(await server.stop()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('defect') });
  });
});
