import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createDatabase } from '../../test/support/postgres.mjs';
import { millisecondsOf, rounded, table } from '../support/figures.js';
import { openStore, Seeder } from '../support/seed.js';
import { scratchFolder, startServer } from '../support/servers.js';
import { slowestReadDuring } from './bystander.js';
import { clientOf } from './client.js';
import { SCENARIOS, type Scene } from './heavy-operations.js';

const HEAP_FLAG = '--max-old-space-size=256';
const SAMPLE_MS = 50;

/** Samples a process's resident memory until the work ends, without holding up the reads that are being timed. */
async function peakMegabytesDuring(work: Promise<unknown>, pid: number): Promise<number> {
  const done = work.then(() => true);
  let peak = 0;
  for (let isLast = false; !isLast;) {
    isLast = await Promise.race([done, setTimeout(SAMPLE_MS, false)]);
    const sample = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]).catch(() => undefined);
    peak = Math.max(peak, (Number(sample?.stdout ?? 0) * 1024) / 1e6);
  }
  return peak;
}

/** Each run has a new store and a new server, so PostgreSQL has not analysed its tables. */
async function rowsOf(
  scenario: (scene: Scene) => Promise<void>,
  share: number,
  postgresUrl: string | undefined,
): Promise<string[][]> {
  const url = postgresUrl
    ? await createDatabase(postgresUrl)
    : `sqlite:${join(scratchFolder(), 'strata.db')}`;
  const store = await openStore(url);
  const seeder = new Seeder(store);
  const [bystander, user, member] = [await seeder.user(), await seeder.user(), await seeder.user()];
  await seeder.todos(bystander, 50, true);
  await store.close();

  await using server = await startServer('strata', url, process.execPath, [HEAP_FLAG]);
  const [read, askAsMember] = [clientOf(server.url, bystander.token), clientOf(server.url, member.token)];
  const { me } = await askAsMember<{ me: { alias: string } }>('{ me { alias } todos { nodes { id } } }');
  const rows: string[][] = [];
  const isUp = (): Promise<string> =>
    read('{ me { id } }').then(
      () => 'yes',
      () => 'NO',
    );
  const fail = (name: string, error: unknown): string => {
    console.error(`${name}:`, error);
    process.exitCode = 1;
    return 'failed';
  };
  const measure: Scene['measure'] = async (name, operation) => {
    const before = server.megabytes();
    const time = millisecondsOf(operation).then(rounded, (error: unknown) => fail(name, error));
    const [slowest, peak] = await Promise.all([
      slowestReadDuring(time, read).then(rounded, (error: unknown) => fail(name, error)),
      peakMegabytesDuring(time, server.pid),
    ]);
    rows.push([name, await isUp(), slowest, await time, rounded(before), rounded(peak)]);
  };
  await scenario({
    url: server.url,
    user,
    ask: clientOf(server.url, user.token),
    member: { alias: me.alias, ask: askAsMember },
    sized: (limit) => Math.ceil(limit * share),
    measure,
  }).catch(async (error: unknown) => {
    rows.push([`Prepare ${scenario.name}`, await isUp(), '', fail(scenario.name, error), '', '']);
  });
  return rows;
}

/** Runs each heavy operation at each of these shares of its limit. On SQLite, unless a PostgreSQL server is given. */
export async function heavy(postgresUrl: string | undefined, shares = [0.1, 1]): Promise<string> {
  const rows = [
    [
      'In a heap of 256 MB',
      'Stayed up',
      "Another user's slowest read, ms",
      'Time, ms',
      'Memory before, MB',
      'Peak, MB',
    ],
  ];
  for (const scenario of SCENARIOS)
    for (const share of shares) rows.push(...(await rowsOf(scenario, share, postgresUrl)));
  return table(rows);
}
