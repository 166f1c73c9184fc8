// A throw-away PostgreSQL on loopback, driven by its parent: see postgres.mjs. It ends when the parent does.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findPostgres } from './postgres-programs.mjs';

function findPrograms() {
  const found = findPostgres();
  if (found) return found;
  console.error(
    'These tests need PostgreSQL 15 or later. Install it (apt install postgresql, brew install postgresql), ' +
      'or set STRATA_TEST_POSTGRES to the folder that holds initdb.',
  );
  process.exit(1);
}

/** The server refuses to run as root. */
function account() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

const programs = findPrograms();
const folder = mkdtempSync(join(tmpdir(), 'strata-postgres-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const options = { ...account(), cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] };
if (options.uid) chownSync(folder, options.uid, options.gid);
const port = await freePort();

writeFileSync(join(folder, 'password'), 'password');
execFileSync(
  join(programs, 'initdb'),
  [
    ...['--pgdata=data', '--username=postgres', '--auth=password', '--pwfile=password', '--no-sync'],
    // A linguistic collation, as most real servers have: no order of ours may depend on it.
    ...['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'],
  ],
  options,
);

let server;
const commands = {
  start: () =>
    new Promise((resolve, reject) => {
      const flags = ['-D', 'data', '-p', String(port), '-h', '127.0.0.1', '-k', '', ...process.argv.slice(2)];
      let log = '';
      server = spawn(join(programs, 'postgres'), flags, options);
      server.once('exit', () => reject(new Error(log)));
      server.stderr.on('data', (text) => {
        log = (log + text).slice(-2000);
        if (log.includes('ready to accept connections')) resolve();
      });
    }),
  stop: async () => {
    if (server.exitCode === null && server.kill('SIGINT')) await once(server, 'exit');
  },
};

await commands.start();
process.on('message', (command) => commands[command]().then(() => process.send('done')));
process.on('disconnect', commands.stop);
for (const signal of ['SIGINT', 'SIGTERM'])
  process.on(signal, () => commands.stop().then(() => process.exit()));
process.send(`postgres://postgres:password@127.0.0.1:${port}/postgres`);
