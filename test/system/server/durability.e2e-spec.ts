import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { eventually, startServer } from '../../support/processes.js';
import { expectWhole, sqliteSettings, TODOS_PER_IMPORT, WriteLoad } from '../../support/write-load.js';

it('keeps every answered write, and no part of another, through 20 rounds of SIGKILL', async () => {
  const { path, env } = await sqliteSettings();
  const load = new WriteLoad();
  const { imports, attempts } = load.acknowledged;
  let token: string | undefined;
  for (let round = 0; round < 20; round += 1) {
    const server = await startServer(env);
    token ??= (await server.anonymous.signUp('ada')).token;
    const before = { imports: imports.length, attempts: attempts.length };
    const endings = load.untilDown(new GraphqlClient(server.url, token));
    await eventually(() => imports.length > before.imports && attempts.length > before.attempts);
    await setTimeout(round * 7);
    await server.stop('SIGKILL');
    expect((await endings).join()).not.toContain('The operation failed');
    expectWhole(path, load.acknowledged);
  }
}, 240_000);

it('refuses writes as UNAVAILABLE while its files cannot grow, reads on, and resumes', async () => {
  const { path, env } = await sqliteSettings();
  const server = await startServer(env);
  const limitFiles = (bytes: number | string) =>
    execFileSync('prlimit', [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
  const ada = await server.anonymous.signUp('ada');
  const load = new WriteLoad();
  await load.import(ada);

  limitFiles(statSync(`${path}-wal`).size + 500_000);
  for (const ending of await load.untilDown(ada)) expect(ending).toContain('"UNAVAILABLE"');
  expect(await ada.run('{ todos { totalCount } }')).toEqual({
    totalCount: load.acknowledged.imports.length * TODOS_PER_IMPORT,
  });

  limitFiles('unlimited');
  await Promise.all([load.import(ada), load.attempt(ada)]);
  await server.stop('SIGKILL');
  expectWhole(path, load.acknowledged);
}, 60_000);
