import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { createDatabase, startPostgres } from '../../test/support/postgres.mjs';
import { rounded, table } from '../support/figures.js';
import { scratchFolder, SERVERS, startServer } from '../support/servers.js';
import { clientOf, FIELDS, LEADERBOARD } from './client.js';
import type { Filled } from './stores.js';

const MAX_MEGABYTES = 300;

/** Prints the peak memory in KiB. On Linux, `maxRSS` would count that of the parent before the fork too. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from 'node:fs';
  process.on('exit', () => console.log('Peak', process.platform === 'linux'
    ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
    : process.resourceUsage().maxRSS));`)}`;

const QUESTIONS = [
  ...['POSITION', 'DUE', 'PRIORITY', 'NEWEST', 'COMPLETED'].map(
    (order) => `{ todos(orderBy: ${order}, first: 200) { totalCount edges { cursor node ${FIELDS} } } }`,
  ),
  `{ todos(filter: { search: "cafe milk" }) { totalCount nodes ${FIELDS} } }`,
  '{ activity { nodes { id kind at title fields by { alias } } } }',
  '{ tags { tag openCount } }',
  '{ attempts { nodes { id correct } } }',
  LEADERBOARD,
];
const CHANGES = `query ($since: String) { todoChanges(since: $since) { todos ${FIELDS} hasMore } }`;

/** Asks as the largest user and ten others. `since` is the largest user's cursor from the original store. */
async function answersOf(url: string, { asker, others }: Filled, since: string): Promise<unknown[]> {
  await using server = await startServer('strata', url);
  const answers: unknown[] = [await clientOf(server.url, asker.token)(CHANGES, { since })];
  for (const { token } of [asker, ...others.slice(0, 5), ...others.slice(-5)])
    for (const question of QUESTIONS) answers.push(await clientOf(server.url, token)(question));
  return answers;
}

async function firstCursor({ url, asker }: Filled): Promise<string> {
  await using server = await startServer('strata', url);
  const ask = clientOf(server.url, asker.token);
  return (await ask<{ todoChanges: { cursor: string } }>('{ todoChanges { cursor } }')).todoChanges.cursor;
}

async function runCopy(from: string, to: string): Promise<{ rows: string; megabytes: number }> {
  // It runs in another folder, so that it finds no .env.
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', REPORT_PEAK, resolve(SERVERS.strata), 'copy', '--to', to],
    { env: { DATABASE_URL: from }, cwd: 'bench' },
  );
  const [, rows = '', peak] = /checked (\S+) rows[^]*Peak (\d+)/.exec(stdout) ?? [];
  return { rows, megabytes: (Number(peak) * 1024) / 1e6 };
}

/** Copies the store to the other kind of database, and that copy back to the first kind. */
export async function copy(store: Filled): Promise<string> {
  const postgres = await startPostgres();
  try {
    const targets = [
      ['To PostgreSQL', await createDatabase(postgres.url)],
      ['To SQLite', `sqlite:${join(scratchFolder(), 'strata.db')}`],
    ] as [string, string][];
    if (!store.url.startsWith('sqlite:')) targets.reverse();
    const since = await firstCursor(store);
    const expected = await answersOf(store.url, store, since);
    const lines = [['Copy', 'Rows', 'Time, s', 'Peak memory, MB', 'Same answers']];
    let from = store.url;
    for (const [name, to] of targets) {
      const began = performance.now();
      const { rows, megabytes } = await runCopy(from, to);
      const seconds = (performance.now() - began) / 1000;
      assert.ok(megabytes < MAX_MEGABYTES, `${name} took ${rounded(megabytes)} MB.`);
      assert.deepEqual(await answersOf(to, store, since), expected);
      lines.push([name, rows, rounded(seconds), rounded(megabytes), String(expected.length)]);
      from = to;
    }
    return table(lines);
  } finally {
    await postgres.close();
  }
}
