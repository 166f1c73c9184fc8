import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import type { PostgresStore } from '../../../src/platform/database/sql/postgres-store.js';
import { STORE } from '../../../src/platform/database/store.js';
import { codeOf, startApp } from '../../support/app.js';
import { startTlsFront, startUnixFront } from '../../support/postgres-fronts.js';
import { runStrata, startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore, scratchFolder } from '../../support/stores.js';

const SERVER = process.env.TEST_POSTGRES_URL!;
const newName = async () => new URL(await emptyStore('postgres')).pathname.slice(1);
const start = (settings: Record<string, string>) => startApp('memory', { settings });

async function run(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

async function expectAllToConnect(settings: Record<string, string>) {
  await using app = await start(settings);
  const ada = await app.signUp();
  const events = await (await connect(ada)).subscribe('subscription { todoChanged { __typename } }');
  await ada.run('mutation { createTodo(input: { title: "Heard" }) { id } }');
  expect(await codeOf(events.next())).toBe('OK');
  // The watchdog would cut a silent query off if it could not connect itself.
  expect((await (app.get(STORE) as PostgresStore).select('SELECT pg_sleep(1.6)', [])).isOk()).toBe(true);
}

describe('a Unix socket', () => {
  it('is named by the parameter host, and needs no TLS', async () => {
    using front = await startUnixFront();
    const DATABASE_URL = `postgresql://postgres@/${await newName()}?host=${front.folder}&sslmode=require`;
    await expectAllToConnect({ DATABASE_URL, PGPASSWORD: 'password' });
  });

  it('that has gone is an outage', async () => {
    using front = await startUnixFront();
    await using app = await start({
      DATABASE_URL: `postgresql://postgres:password@/${await newName()}`,
      PGHOST: front.folder,
    });
    const ada = await app.signUp();
    front.close();
    for (let tries = 0; tries < 12; tries += 1)
      expect(await codeOf(ada.request('{ todos { totalCount } }'))).toBe('UNAVAILABLE');
  });
});

describe('a self-signed certificate', () => {
  let front: Awaited<ReturnType<typeof startTlsFront>>;
  beforeAll(async () => void (front = await startTlsFront()));
  afterAll(() => front.close());
  const urlWith = async (host: string, query: string) =>
    `postgres://postgres:password@${host}:${front.port}/${await newName()}?${query.replace('FILE', front.certificate)}`;

  it('is refused under sslmode=require, in one line that gives the settings to use', async () => {
    const { status, stderr } = await runStrata([], {
      env: { DATABASE_URL: await urlWith('localhost', 'sslmode=require') },
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/^strata: .*self-signed.*sslrootcert=FILE.*sslmode=no-verify.*\n$/);
  });

  it('is refused when sslrootcert names another', async () => {
    using other = await startTlsFront();
    const DATABASE_URL = await urlWith('localhost', `sslmode=require&sslrootcert=${other.certificate}`);
    await expect(start({ DATABASE_URL })).rejects.toThrow(/self-signed/);
  });

  it('is refused under another name than its own, with the settings to use', async () => {
    const DATABASE_URL = await urlWith('127.0.0.1', 'sslmode=require&sslrootcert=FILE');
    await expect(start({ DATABASE_URL })).rejects.toThrow(/sslmode=verify-ca&uselibpqcompat=true/);
  });

  it.each([
    ['localhost', 'sslmode=require&sslrootcert=FILE'],
    ['127.0.0.1', 'sslmode=verify-ca&uselibpqcompat=true&sslrootcert=FILE'],
    ['127.0.0.1', 'sslmode=no-verify'],
  ])('is taken at %s with %s', async (host, query) => {
    await expectAllToConnect({ DATABASE_URL: await urlWith(host, query) });
  });

  it('is taken from PGSSLROOTCERT', async () => {
    const settings = { PGSSLMODE: 'require', PGSSLROOTCERT: front.certificate };
    await expectAllToConnect({ ...settings, DATABASE_URL: await urlWith('localhost', '') });
  });
});

describe('a password', () => {
  it('is read from PGPASSWORD in .env, whatever its characters', async () => {
    const [name, password, folder] = [await newName(), 'a#b%c/d?e@f g+h&i', scratchFolder()];
    await run(
      SERVER,
      `CREATE ROLE ${name} LOGIN PASSWORD '${password}'; ALTER DATABASE ${name} OWNER TO ${name}`,
    );
    const env = { DATABASE_URL: `postgres://${name}@${new URL(SERVER).host}/${name}` };
    expect((await runStrata([], { env })).stderr).toMatch(/Give the password in DATABASE_URL or PGPASSWORD/);
    writeFileSync(join(folder, '.env'), `PGPASSWORD="${password}"\n`);
    const server = await startServer(env, folder);
    await server.anonymous.signUp('ada');
    const { status, stdout, stderr } = await server.stop();
    expect([status, stderr, stdout.includes('a%23b')]).toEqual([0, '', false]);
  });

  it.each(['se#cret', 'se%cret'])('such as %s in the URL gets advice, and is not shown', async (password) => {
    const { stderr } = await runStrata([], {
      env: { DATABASE_URL: SERVER.replace(':password@', `:${password}@`) },
    });
    expect(stderr).toMatch(/^strata: Bad setting. DATABASE_URL: .*# as %23, % as %25.*PGPASSWORD.*\n$/);
    expect(stderr).not.toContain('cret');
  });
});

describe('the encoding', () => {
  async function databaseIn(encoding: string) {
    const name = `${await newName()}_other`;
    await run(
      SERVER,
      `CREATE DATABASE ${name} ENCODING '${encoding}' LOCALE_PROVIDER libc LOCALE 'C' TEMPLATE template0`,
    );
    return new URL(name, SERVER).href;
  }

  it.each(['LATIN1', 'WIN1251'])('%s stops a first start, with the command to use', async (encoding) => {
    await expect(start({ DATABASE_URL: await databaseIn(encoding) })).rejects.toThrow(
      new RegExp(`encoding is ${encoding}.*createdb --encoding=UTF8`),
    );
  });

  it('LATIN1 gets a warning where a store is in use already', async () => {
    const DATABASE_URL = await databaseIn('LATIN1');
    await run(DATABASE_URL, 'CREATE TABLE migrations (id serial, timestamp bigint, name varchar)');
    const { stderr } = await (await startServer({ DATABASE_URL })).stop();
    expect(JSON.parse(stderr)).toMatchObject({
      level: 'warn',
      msg: expect.stringMatching(/LATIN1.*pg_dump/),
    });
  });

  it('SQL_ASCII keeps any text', async () => {
    await using app = await start({ DATABASE_URL: await databaseIn('SQL_ASCII') });
    const ada = await app.signUp();
    await ada.run('mutation { createTodo(input: { title: "牛乳 🥛" }) { id } }');
    expect(await ada.run('{ todos { nodes { title } } }')).toEqual({ nodes: [{ title: '牛乳 🥛' }] });
  });
});
