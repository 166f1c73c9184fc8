import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chunksOf } from '../../src/platform/concurrency/pacer.js';
import { clientOf } from '../scale/client.js';
import { median, millisecondsOf, rounded, table } from '../support/figures.js';
import { freePort, scratchFolder, startServer } from '../support/servers.js';
import { Account, todoText } from './account.js';

const [SMALL, LARGE] = [5000, 50_000];
const indexes = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** The first 5,000 are written by PUT, which makes them more work to serve. The others are imported. */
async function strataWith(url: string, count: number): Promise<Account> {
  const alias = `user${count}`;
  const { signUp } = await clientOf(
    url,
    '',
  )<{ signUp: { token: string; user: { id: string } } }>(
    `mutation { signUp(input: { alias: "${alias}", password: "long enough" }) { token user { id } } }`,
  );
  const { createApiToken } = await clientOf(
    url,
    signUp.token,
  )<{ createApiToken: { token: string } }>('mutation { createApiToken(name: "Phone") { token } }');
  const account = new Account(
    new URL(`/dav/calendars/${signUp.user.id}/tasks/`, url).href,
    `${alias}:${createApiToken.token}`,
  );
  await account.send('MKCALENDAR');
  const others = indexes(count - SMALL)
    .map((index) => `Repot plant ${index} +tasks\n`)
    .join('');
  await clientOf(url, signUp.token)(
    'mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported } }',
    { file: btoa(others) },
  );
  for (const some of chunksOf(indexes(SMALL), 25))
    await Promise.all(some.map((index) => account.send('PUT', `${index}.ics`, todoText(index))));
  return account;
}

/** Its todos are written straight into its folder. */
async function radicaleWith(count: number): Promise<Account> {
  const [folder, port] = [scratchFolder(), await freePort()];
  const flags = [
    '--config',
    '',
    '--server-hosts',
    `127.0.0.1:${port}`,
    '--auth-type',
    'none',
    '--storage-filesystem-folder',
    folder,
  ];
  const child = spawn('radicale', flags, { stdio: ['ignore', 'ignore', 'inherit'] });
  child.unref();
  process.once('exit', () => child.kill());
  const account = new Account(`http://127.0.0.1:${port}/ada/tasks/`, 'ada:any');
  for (let tries = 0; (await account.send('MKCALENDAR').catch(() => undefined)) === undefined; tries += 1) {
    if (tries === 100) throw new Error('Radicale did not start.');
    await setTimeout(100);
  }
  for (const index of indexes(count))
    writeFileSync(join(folder, 'collection-root/ada/tasks', `${index}.ics`), todoText(index));
  return account;
}

/** The medians of a first sync, and of one after a change. A first round fills the server's caches, and doesn't count. */
async function measure(account: Account, count: number): Promise<[number, number]> {
  const [first, next]: [number[], number[]] = [[], []];
  for (let round = 0; round < 4; round += 1)
    first.push(await millisecondsOf(() => account.sync(count, true)));
  for (let round = 0; round < 12; round += 1) {
    await account.send('PUT', `${round}.ics`, todoText(round, 1));
    next.push(await millisecondsOf(() => account.sync(1, false)));
  }
  return [median(first.slice(1)), median(next.slice(1))];
}

await using server = await startServer('strata', `sqlite:${join(scratchFolder(), 'strata.db')}`);
const rows = [['Server', 'Todos', 'First sync, ms', 'Sync after one change, ms']];
for (const [name, count] of [
  ['Radicale', SMALL],
  ['Strata', SMALL],
  ['Strata', LARGE],
] as const) {
  const [first, next] = await measure(
    await (name === 'Strata' ? strataWith(server.url, count) : radicaleWith(count)),
    count,
  );
  rows.push([name, rounded(count), rounded(first), rounded(next, 1)]);
}
console.log(table(rows));
