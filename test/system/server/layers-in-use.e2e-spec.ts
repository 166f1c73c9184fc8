import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { startPostgres } from '../../support/postgres.mjs';
import { eventually, runStrata, startServer } from '../../support/processes.js';
import { scratchFolder } from '../../support/stores.js';

it('reloads the live settings at SIGHUP, and keeps them if the file is bad', async () => {
  const folder = scratchFolder();
  const server = await startServer({ DATABASE_URL: 'memory:' }, folder);
  const reload = async (text: string, logged: string) => {
    writeFileSync(join(folder, '.env'), text);
    server.child.kill('SIGHUP');
    await eventually(() => server.output.stderr.includes(logged));
  };
  await server.anonymous.signUp('before');

  await reload('STRATA_SIGNUP=closed\nSTRATA_CORS_ORIGINS=https://a.example', 'Reloaded the settings');
  await reload('STRATA_SIGNUP=maybe', 'STRATA_SIGNUP: Must be one of');

  await expect(server.anonymous.signUp('after')).rejects.toThrow('FORBIDDEN');
  const { headers } = await fetch(`${server.url}?query={__typename}`, {
    headers: { origin: 'https://a.example' },
  });
  expect(headers.get('access-control-allow-origin')).toBe('https://a.example');
  await server.stop();
});

it('waits for a PostgreSQL that is still starting', async () => {
  const postgres = await startPostgres();
  try {
    await postgres.stop();
    const starting = startServer({ DATABASE_URL: postgres.url });
    await setTimeout(3000);
    await postgres.start();
    const server = await starting;
    expect((await server.anonymous.signUp('ada')).user.alias).toBe('ada');
    await server.stop();
  } finally {
    await postgres.close();
  }
});

it('prints its graph without reading settings or opening a store', async () => {
  const cwd = scratchFolder();
  const { status, stdout } = await runStrata(['graph'], { cwd, env: { PORT: 'bad' } });
  expect([status, readdirSync(cwd)]).toEqual([0, []]);
  expect(stdout).toMatch(/^flowchart LR\n[^]*subgraph TodosModule[^]*"TodoService"[^]* --> /);
});

it('loads the layer entry with no package but Nest and neverthrow', () => {
  const hook = `export const resolve = (name, context, next) => {
    if (/dist.(layer|peers)/.test(context.parentURL) && !/^(\\.|node:|@nestjs.(common|core)$|neverthrow$)/.test(name)) throw new Error(name);
    if (/dist.(layer|peers)/.test(context.parentURL) && name.startsWith('..') && !name.startsWith('../peers/')) throw new Error(name);
    return next(name, context);
  }`;
  const script = `(await import('node:module')).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    console.log(Object.keys(await import('strata-server/layer')).join())`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toBe(
    'ABORT_SIGNAL,Inject,Layer,LayerFailure,WiringError,token\n',
  );
});
