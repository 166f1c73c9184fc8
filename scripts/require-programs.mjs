// Names every program that `npm run test:all` needs and cannot find, before any test has run.
// It uses nothing but Node, as it runs before any install.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findPostgres } from '../test/support/postgres-programs.mjs';

const PATH = (process.env.PATH ?? '').split(delimiter);
/** The tests of the task apps look only here. */
const SYSTEM = ['/usr/bin', '/bin'];

const has = (name, folders = PATH) => folders.some((folder) => existsSync(join(folder, name)));
const hasPythonCaldav = () =>
  spawnSync('python3', ['-c', 'import caldav'], { env: { PATH: SYSTEM.join(delimiter) } }).status === 0;

/** Whether each is there, by the name of its package in Debian. */
const found = {
  postgresql: findPostgres(),
  chromium:
    process.env.STRATA_TEST_BROWSER ??
    ['chromium', 'chromium-browser', 'google-chrome'].some((name) => has(name)),
  nginx: has('nginx', [...PATH, '/usr/sbin']),
  pgbouncer: has('pgbouncer', [...PATH, '/usr/sbin']),
  curl: has('curl'),
  git: has('git'),
  openssl: has('openssl'),
  'python3-caldav': hasPythonCaldav(),
  taskwarrior: has('task', SYSTEM),
  todoman: has('todoman', SYSTEM),
  vdirsyncer: has('vdirsyncer', SYSTEM),
};

const missing = Object.keys(found).filter((name) => !found[name]);
if (missing.length > 0) {
  console.error(
    `The slower tests need programs that are missing. On Debian or Ubuntu:\n\n  apt install ${missing.join(' ')}\n\n` +
      '`npm test` needs none of them.',
  );
  process.exit(1);
}
