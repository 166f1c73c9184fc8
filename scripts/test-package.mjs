// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there.
// The git URL installs what is committed, and not the working tree.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const scratch = mkdtempSync(join(tmpdir(), 'strata-package-'));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function run(cwd, command, ...commandLine) {
  execFileSync(command, commandLine, {
    cwd,
    stdio: 'inherit',
    env: { ...process.env, npm_config_loglevel: 'error' },
  });
}

function install(name, source, tools = []) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  const dependencies = {
    'strata-server': source,
    ...Object.fromEntries(tools.map((tool) => [tool, devDependencies[tool]])),
  };
  const allowScripts = { 'better-sqlite3': true };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies, allowScripts }));
  run(folder, 'npm', 'install', '--no-audit', '--no-fund');
  return folder;
}

async function checkServer(cwd) {
  const env = { PATH: process.env.PATH, PORT: '0' };
  const server = spawn(join(cwd, 'node_modules/.bin/strata'), {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    let url;
    for await (const line of createInterface(server.stdout))
      if ((url = /http\S+\/graphql/.exec(line)?.[0])) break;
    const query = 'mutation { signUp(input: { alias: "ada", password: "long enough" }) { user { alias } } }';
    const headers = { 'content-type': 'application/json' };
    const reply = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
    assert.deepEqual(await reply.json(), { data: { signUp: { user: { alias: 'ada' } } } });
    assert.match(await (await fetch(url, { headers: { accept: 'text/html' } })).text(), /<script/);
    assert.match(await (await fetch(new URL('/', url))).text(), /<script/);
  } finally {
    server.kill();
  }
  assert.deepEqual(await once(server, 'exit'), [0, null]);
}

try {
  const [{ filename }] = JSON.parse(execFileSync('npm', ['pack', '--json', '--pack-destination', scratch]));
  const packed = install('packed', join(scratch, filename), ['@nestjs/testing', '@types/node', 'typescript']);
  await checkServer(packed);
  // Written against the release: a change that makes it fail would break somebody's project.
  cpSync('test/release/consumer', packed, { recursive: true });
  run(packed, 'npx', 'tsc');
  run(packed, 'node', '--test', '--test-reporter=dot');

  await checkServer(install('cloned', `git+${pathToFileURL('.').href}`));
  console.log('The package works from a tarball and from git.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
