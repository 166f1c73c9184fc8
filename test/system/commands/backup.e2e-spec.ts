import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { eventually, runStrata, startServer } from '../../support/processes.js';
import { connectTo, MIGRATIONS } from '../../support/schemas.js';
import { emptyStore, scratchFolder } from '../../support/stores.js';
import { column, expectWhole, sqliteSettings, WriteLoad } from '../../support/write-load.js';

jest.setTimeout(60_000);

const FROM_THE_FUTURE = `INSERT INTO strata_migrations (timestamp, name) VALUES (1900000000000, 'Future1900000000000')`;
const modeOf = (path: string) => statSync(path).mode & 0o777;
const newFile = () => join(scratchFolder(), 'backup.db');
const keptBy = ({ stdout }: { stdout: string }) => /kept at (.+)/.exec(stdout)![1]!;
const refusal = (reason: string) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringMatching(new RegExp(`^strata: .*${reason}.*\n$`)),
});

async function migrate(url: string, { migrations = MIGRATIONS, then = 'SELECT 1' } = {}) {
  await using dataSource = await connectTo(url, migrations);
  await dataSource.runMigrations();
  await dataSource.query(then);
}

async function storeFile(options?: Parameters<typeof migrate>[1]) {
  const store = await sqliteSettings();
  await migrate(store.env.DATABASE_URL, options);
  return store;
}

it('restores a backup taken under load, after a SIGKILL and where there is no store', async () => {
  const { path, env } = await sqliteSettings();
  const server = await startServer(env);
  const ada = await server.anonymous.signUp('ada');
  const load = new WriteLoad();
  const endings = load.untilDown(ada);
  await eventually(() => load.acknowledged.imports.length > 1);
  const [file, before] = [newFile(), structuredClone(load.acknowledged)];
  expect(await runStrata(['backup', file], { env })).toMatchObject({ status: 0 });
  await load.import(ada);
  await server.stop('SIGKILL');
  expect((await endings).join()).not.toContain('The operation failed');
  expect([modeOf(file), readdirSync(dirname(file))]).toEqual([0o600, ['backup.db']]);

  expectWhole(keptBy(await runStrata(['restore', file], { env })), load.acknowledged);
  expectWhole(path, before);
  const [totalCount] = column(file, 'SELECT count(*) FROM todos');
  expect([modeOf(path), ...column(path, 'SELECT count(*) FROM todos')]).toEqual([0o600, totalCount]);

  const cwd = scratchFolder();
  expect(await runStrata(['restore', file], { cwd })).toMatchObject({ status: 0 });
  const restored = await startServer({}, cwd);
  expect(await new GraphqlClient(restored.url, ada.token).run('{ todos { totalCount } }')).toEqual({
    totalCount,
  });
  await restored.stop();
});

it('refuses to restore under an idle server, and keeps a damaged store with its WAL', async () => {
  const [{ path, env }, { path: file }] = [await storeFile(), await storeFile()];
  const server = await startServer(env);
  expect(await runStrata(['restore', file], { env })).toEqual(refusal('in use'));
  await server.anonymous.signUp('ada');
  const garbage = Buffer.alloc(statSync(path).size, 'x');
  writeFileSync(path, garbage, { flag: 'r+' });
  expect(await runStrata(['restore', file], { env })).toEqual(refusal('in use'));
  await server.stop('SIGKILL');

  const wal = readFileSync(`${path}-wal`);
  const kept = keptBy(await runStrata(['restore', file], { env }));
  expect([readFileSync(kept).equals(garbage), readFileSync(`${kept}-wal`).equals(wal)]).toEqual([true, true]);
  expect(column(path, 'SELECT alias FROM users')).toEqual([]);
});

it('restores nothing from a file that is missing, foreign, damaged or newer', async () => {
  const { path, env } = await storeFile();
  const before = readFileSync(path);
  const [text, foreign, damaged] = [newFile(), newFile(), newFile()];
  writeFileSync(text, 'Buy milk\n'.repeat(100));
  new Database(foreign).exec('CREATE TABLE notes (text)').close();
  writeFileSync(damaged, Buffer.from(before).fill(7, before.length - 8192));
  for (const [file, reason] of [
    [newFile(), 'does not exist'],
    [text, 'not a database'],
    [foreign, 'not a Strata store'],
    [damaged, '(damaged|malformed)'],
    [(await storeFile({ then: FROM_THE_FUTURE })).path, 'newer release'],
  ] as const) {
    expect(await runStrata(['restore', file], { env })).toEqual(refusal(reason));
  }
  expect([readFileSync(path).equals(before), readdirSync(dirname(path))]).toEqual([true, ['strata.db']]);
});

it('backs up without overwriting, creating or migrating, and points to pg_dump', async () => {
  const { path, env } = await sqliteSettings();
  const file = newFile();
  expect(await runStrata(['backup', file], { env })).toEqual(refusal('does not exist'));
  expect([existsSync(path), existsSync(file)]).toEqual([false, false]);

  await migrate(env.DATABASE_URL, { migrations: MIGRATIONS.slice(0, 1) });
  expect(await runStrata(['backup', file], { env })).toMatchObject({ status: 0 });
  expect(column(path, 'SELECT count(*) FROM strata_migrations')).toEqual([1]);
  writeFileSync(file, 'mine');
  expect(await runStrata(['backup', file], { env })).toEqual(refusal('already exists'));
  expect(readFileSync(file, 'utf8')).toBe('mine');

  const postgres = { DATABASE_URL: await emptyStore('postgres') };
  expect(await runStrata(['backup', newFile()], { env: postgres })).toEqual(refusal('pg_dump'));
});

it('copies an older store before migrating it, and makes its files private', async () => {
  const { path, env } = await storeFile({ migrations: MIGRATIONS.slice(0, 2) });
  const holder = new Database(path);
  holder.pragma('user_version = 1');
  const files = [path, `${path}-wal`, `${path}-shm`];
  for (const file of files) chmodSync(file, 0o644);
  await (await startServer(env)).stop();
  const copy = `${path}.before-${MIGRATIONS[2]!.name}`;
  expect([...files, copy].map(modeOf)).toEqual([0o600, 0o600, 0o600, 0o600]);
  expect(column(copy, 'SELECT count(*) FROM strata_migrations')).toEqual([2]);
  holder.close();
});

it('refuses a database from a newer release, and leaves it as it is', async () => {
  const newer = { migrations: MIGRATIONS.slice(0, 2), then: FROM_THE_FUTURE };
  const { path, env } = await storeFile(newer);
  const before = readFileSync(path);
  expect(await runStrata([], { env: { ...env, PORT: '0' } })).toEqual(refusal('newer release'));
  expect([readFileSync(path).equals(before), readdirSync(dirname(path))]).toEqual([true, ['strata.db']]);

  const url = await emptyStore('postgres');
  await migrate(url, newer);
  expect(await runStrata([], { env: { DATABASE_URL: url, PORT: '0' } })).toEqual(refusal('newer release'));
  await using refused = await connectTo(url);
  await expect(refused.query('SELECT * FROM games')).rejects.toThrow('does not exist');
});

it('sweeps expired tokens when the server starts', async () => {
  const { path, env } = await sqliteSettings();
  const first = await startServer(env);
  const [ada, bob] = [await first.anonymous.signUp('ada'), await first.anonymous.signUp('bob')];
  await first.stop();
  new Database(path).exec(`UPDATE sessions SET expires_at = 1 WHERE owner_id = '${ada.user.id}'`).close();
  await (await startServer(env)).stop();
  expect(column(path, 'SELECT owner_id FROM sessions')).toEqual([bob.user.id]);
});
