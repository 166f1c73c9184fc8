import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { createDatabase, startPostgres } from '../../test/support/postgres.mjs';
import { must, openStore, Seeder } from '../support/seed.js';
import { scratchFolder, type ServerName } from '../support/servers.js';
import { send } from './load.js';
import { type Account, todoCall } from './workloads.js';

const [PLAIN_USERS, ORGANISED_USERS, TODOS_EACH] = [128, 64, 400];

/** A kind of store, with the servers that are compared on it. */
export interface Arena extends AsyncDisposable {
  readonly peers: readonly ServerName[];
  readonly seedUrl: string;
  /** Gives the URL of a new copy of that store. */
  copy(name: string): Promise<string>;
}

export function onSqlite(): Arena {
  const folder = scratchFolder();
  return {
    peers: ['stock', 'mercurius', 'floor'],
    seedUrl: `sqlite:${join(folder, 'seed')}`,
    copy: (name) =>
      copyFile(join(folder, 'seed'), join(folder, name)).then(() => `sqlite:${join(folder, name)}`),
    [Symbol.asyncDispose]: () => Promise.resolve(),
  };
}

export async function onPostgres(): Promise<Arena> {
  execFileSync(process.execPath, ['scripts/ensure.mjs', 'postgraphile'], { stdio: 'inherit' });
  const postgres = await startPostgres();
  const seedUrl = await createDatabase(postgres.url);
  return {
    peers: ['postgraphile'],
    seedUrl,
    async copy(name): Promise<string> {
      const client = new pg.Client(seedUrl);
      await client.connect();
      await client.query('VACUUM ANALYZE');
      await client.query(`CREATE DATABASE ${name} TEMPLATE ${new URL(seedUrl).pathname.slice(1)}`);
      await client.end();
      return new URL(name, seedUrl).href;
    },
    [Symbol.asyncDispose]: () => postgres.close(),
  };
}

export async function seed(url: string): Promise<Account[]> {
  const store = await openStore(url);
  const seeder = new Seeder(store);
  const accounts: Account[] = [];
  while (accounts.length < PLAIN_USERS + ORGANISED_USERS) {
    const user = await seeder.user();
    const held =
      accounts.length < PLAIN_USERS
        ? { todos: await seeder.todos(user, TODOS_EACH) }
        : await seeder.organised(user, TODOS_EACH);
    accounts.push({ ...user, ...held });
  }
  await store.close();
  return accounts;
}

/** A server that skipped the token or the owner would be measured at less work. */
export async function assertGuarded(url: string, [owner, stranger]: readonly Account[]): Promise<void> {
  const todo = owner?.todos[0];
  assert.ok(todo && stranger);
  for (const token of [stranger.token, 'no-such-token'])
    assert.ok(!(await send(url, todoCall(token, todo))).includes(todo.id));
}

/** Each write adds 1 to the sum of the versions. */
export async function assertStored(url: string, writes: number): Promise<void> {
  const store = await openStore(url);
  const [[versions] = [0]] = await must(store.select<[number]>('SELECT SUM(version) FROM todos', []));
  await store.close();
  assert.equal(
    versions,
    (PLAIN_USERS + ORGANISED_USERS) * TODOS_EACH + writes,
    `${url} lacks writes that were acknowledged.`,
  );
}
