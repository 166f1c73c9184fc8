// Brings a checkout up to date: `install` installs if the lock file has changed, `bench`, `postgraphile` and `clients` do the
// same for the benchmarks and for the old clients that tests use, and `build` builds if the sources have changed.
// It uses nothing but Node, as it runs before any install.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';

const SOURCES = ['src', 'web', 'schema.gql', 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json'];
const BUILT = ['dist/main.js', 'dist/playground/index.html', 'dist/app/index.html'];

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  return Math.max(0, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

function npm(message, ...commandLine) {
  console.error(message);
  // The output goes to standard error, which keeps standard output for the command that was asked for.
  const { status } = spawnSync('npm', commandLine, {
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  if (status !== 0) process.exit(status ?? 1);
}

function install(folder, ...flags) {
  const installed = join(folder, 'node_modules/.package-lock.json');
  if (changedAt(installed) >= changedAt(join(folder, 'package-lock.json'))) return;
  const command = existsSync(installed) ? ['install', '--no-save'] : ['ci'];
  npm(
    'Installing dependencies…',
    ...command,
    '--prefix',
    folder,
    '--include=dev',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    ...flags,
  );
  utimesSync(installed, new Date(), new Date());
}

const steps = process.argv.slice(2);

if (steps.includes('install')) install('.');
if (steps.includes('bench')) install('bench', '--ignore-scripts');
if (steps.includes('postgraphile')) install('bench/postgraphile');
if (steps.includes('clients')) install('test/clients/legacy', '--ignore-scripts', '--legacy-peer-deps');

// After `npm ci --omit=dev` there is nothing to build with.
if (steps.includes('build') && existsSync('node_modules/@nestjs/cli')) {
  const stale = Math.min(...BUILT.map(changedAt)) < Math.max(...SOURCES.map(changedAt));
  if (stale) npm('Building…', 'run', '--silent', 'build');
}
