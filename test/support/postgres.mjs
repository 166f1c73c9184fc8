import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import pg from 'pg';

/** Starts a real PostgreSQL. `stop` and `start` keep its data, and `close` removes it. */
export async function startPostgres(flags = []) {
  const child = fork('test/support/postgres-process.mjs', flags, { execArgv: [] });
  const exited = once(child, 'exit');
  const reply = async () => {
    const message = await Promise.race([once(child, 'message'), exited.then(() => undefined)]);
    if (!message) throw new Error('PostgreSQL did not start.');
    return String(message[0]);
  };
  const ask = (command) => {
    child.send(command);
    return reply();
  };
  return {
    url: await reply(),
    stop: () => ask('stop'),
    start: () => ask('start'),
    close: async () => {
      child.disconnect();
      await exited;
    },
  };
}

/** Makes an empty database on a server, and gives its URL. */
export async function createDatabase(serverUrl) {
  const name = `strata_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(serverUrl);
  await client.connect();
  await client.query(`CREATE DATABASE ${name}`);
  await client.end();
  return new URL(name, serverUrl).href;
}
