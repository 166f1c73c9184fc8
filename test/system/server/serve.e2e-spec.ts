import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { EXAMPLES } from '../../../web/playground/examples.js';
import { EMPTY_MEMORY, remember } from '../../../web/playground/memory.js';
import { fillPlaceholders } from '../../../web/playground/placeholders.js';
import { runStrata, startServer } from '../../support/processes.js';
import { emptyStore, scratchFolder, STORES } from '../../support/stores.js';

const COUNTS = '{ todos { totalCount } attempts { totalCount } }';

async function runExamples(url: string) {
  let memory = EMPTY_MEMORY;
  for (const { query, variables: written } of EXAMPLES) {
    // The browser tests run these two: one needs a socket, and the other would leave nothing to keep.
    if (/^(subscription|mutation DeleteUser)/m.test(query)) continue;
    const variables = fillPlaceholders(written, memory.values);
    const { data, errors } = await new GraphqlClient(url, memory.token).request(query, variables);
    expect(errors?.map(({ extensions }) => extensions?.code)).toEqual(
      query.includes('SeeAnError') ? ['BAD_USER_INPUT'] : undefined,
    );
    memory = remember(memory, { query, variables }, data);
  }
  return memory.token;
}

it.each(STORES)("runs the playground's examples on %s, and keeps what a store can keep", async (kind) => {
  const env = { DATABASE_URL: await emptyStore(kind) };
  const first = await startServer(env);
  const password = /password (\S+) \(shown/.exec(first.output.stdout)![1];
  await first.anonymous.signIn('admin', password);
  const token = await runExamples(first.url);
  const before = await new GraphqlClient(first.url, token).request(COUNTS);
  expect(before.data).toEqual({ todos: { totalCount: 1 }, attempts: { totalCount: 1 } });
  expect((await first.stop()).status).toBe(0);

  const second = await startServer(env);
  expect((await new GraphqlClient(second.url, token).request(COUNTS)).data).toEqual(
    kind === 'memory' ? null : before.data,
  );
  expect(second.output.stdout.includes('shown only this once')).toBe(kind === 'memory');
  await second.stop();
});

it('reads .env under the environment, and writes nothing but its store', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, '.env'), 'PORT=bad\nSTRATA_ADMIN_PASSWORD="from the file"\n');
  const server = await startServer({}, folder);
  await server.anonymous.signIn('admin', 'from the file');
  expect((await server.stop()).stdout).not.toContain('from the file');
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    '.env',
    'data',
    join('data', 'strata.db'),
  ]);
});

describe('a start that fails', () => {
  async function expectMessage(env: Record<string, string>, message: RegExp) {
    const { status, stdout, stderr } = await runStrata([], { env });
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(message)]);
  }

  it('names each bad setting', () =>
    expectMessage({ PORT: 'http', DATABASE_URL: 'mysql://x' }, /PORT: .*DATABASE_URL: /));

  it('names a port that is taken', async () => {
    const server = await startServer({ DATABASE_URL: 'memory:' });
    await expectMessage({ PORT: new URL(server.url).port }, /Port \d+ on 127.0.0.1 is taken/);
    await server.stop();
  });

  it('names a database that refuses it, without the password', async () => {
    const url = (await emptyStore('postgres')).replace(':password@', ':hunter2@');
    await expectMessage({ DATABASE_URL: url }, /^strata: Cannot open PostgreSQL at 127(?!.*hunter2)/);
  });

  it('names a database that stays out of reach, and opens no other', async () => {
    const cwd = scratchFolder();
    const { status, stderr } = await runStrata([], {
      cwd,
      env: { DATABASE_URL: 'postgres://127.0.0.1:1/strata' },
    });
    expect([status, readdirSync(cwd)]).toEqual([1, []]);
    expect(stderr).toMatch(/^strata: Cannot open PostgreSQL at 127.0.0.1:1\/strata: .*ECONNREFUSED.*\n$/);
  });

  it('names a file that is no database', async () => {
    const path = join(scratchFolder(), 'notes.txt');
    writeFileSync(path, 'Not a database, and long enough to have a header.'.repeat(9));
    await expectMessage({ DATABASE_URL: `sqlite:${path}` }, /Cannot open SQLite.*not a database/);
  });
});

describe('a second writer on the SQLite file', () => {
  it('resets a password while the server runs', async () => {
    const env = { DATABASE_URL: await emptyStore('sqlite') };
    const server = await startServer(env);
    const ada = await server.anonymous.signUp('Ada');
    const { stdout } = await runStrata(['reset-password', 'ada'], { env });
    expect(await ada.run('{ me { id } }')).toBeNull();
    expect((await server.anonymous.signIn('ada', /is: (\S+)/.exec(stdout)![1])).user).toEqual(ada.user);
    expect(await runStrata(['reset-password', 'bob'], { env })).toMatchObject({
      status: 1,
      stderr: 'strata: No user has the alias "bob".\n',
    });
    await server.stop();
  });

  it('makes a write wait, while reads go on', async () => {
    const url = await emptyStore('sqlite');
    const server = await startServer({ DATABASE_URL: url });
    const ada = await server.anonymous.signUp('ada');
    const other = new Database(url.slice('sqlite:'.length));
    other.exec('BEGIN IMMEDIATE');
    const write = ada.run('mutation { createTodo(input: { title: "Waited" }) { title } }');
    await setTimeout(200);
    expect(await ada.run('{ todos { totalCount } }')).toEqual({ totalCount: 0 });
    other.exec('COMMIT').close();
    expect(await write).toEqual({ title: 'Waited' });
    await server.stop();
  });
});
