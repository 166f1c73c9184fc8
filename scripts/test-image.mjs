// Runs the Dockerfile's steps in empty folders that hold only what it copies, and then starts the result.
// It needs no Docker, and so says nothing about the base images or the image's user.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readDockerfile, readDockerignore } from './test-image/dockerfile.mjs';
import { Stage } from './test-image/stage.mjs';
import { reuseSqliteBinding } from './test-package/install.mjs';

const START_TIMEOUT_MS = 60_000;
const WITHOUT_EFFECT_HERE = ['USER', 'VOLUME', 'EXPOSE'];

/** Gives the last stage, which is the image. */
function build(dockerfile, folder) {
  const isIgnored = readDockerignore('.dockerignore');
  const stages = new Map();
  let stage;
  for (const [keyword, text] of readDockerfile(dockerfile)) {
    console.log(`${keyword} ${text}`);
    const words = text.split(/\s+/);
    if (keyword === 'FROM') {
      stage = new Stage(join(folder, `stage-${stages.size}`));
      stages.set(words[2] ?? String(stages.size), stage);
    } else if (keyword === 'COPY') {
      const from = words[0].startsWith('--from=') && stages.get(words.shift().slice('--from='.length));
      const target = words.pop();
      for (const source of words) {
        if (from) stage.copy(from.pathOf(join('/', source)), target);
        else stage.copy(source, target, isIgnored);
      }
    } else if (keyword === 'ENV') {
      for (const word of words) {
        const [, name, value] = /^(\w+)=(.*)$/.exec(word);
        stage.env[name] = stage.rooted(value);
      }
    } else if (keyword === 'WORKDIR') stage.changeFolder(text);
    else if (keyword === 'RUN') stage.run(text);
    else if (keyword === 'HEALTHCHECK') stage.healthCheck = JSON.parse(text.slice(text.indexOf('CMD') + 3));
    else if (keyword === 'ENTRYPOINT') stage.entrypoint = JSON.parse(text);
    else if (keyword === 'CMD') stage.command = JSON.parse(text);
    else assert(WITHOUT_EFFECT_HERE.includes(keyword), `This script doesn't know ${keyword} yet.`);
  }
  // A link into an earlier stage would be broken in the image, so it must be broken here too.
  for (const earlier of stages.values()) if (earlier !== stage) rmSync(earlier.root, { recursive: true });
  return stage;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function checkAnswers(url) {
  const query =
    'mutation { signUp(input: { alias: "ada", password: "correct horse battery" }) { user { alias } } }';
  const headers = { 'content-type': 'application/json' };
  const reply = await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) });
  assert.deepEqual(await reply.json(), { data: { signUp: { user: { alias: 'ada' } } } });
  for (const path of ['/', '/playground/', '/app/licences.txt', '/playground/licences.txt']) {
    const page = await fetch(url + path);
    await page.arrayBuffer();
    assert.equal(page.status, 200, `${path} is not served.`);
  }
}

async function start(image) {
  const port = await freePort();
  const options = { cwd: image.pathOf('.'), env: { ...image.env, HOST: '127.0.0.1', PORT: String(port) } };
  const isHealthy = () => spawnSync(image.healthCheck[0], image.healthCheck.slice(1), options).status === 0;
  assert(!isHealthy(), 'The health check passes without a server.');

  const [program, ...commandLine] = [...image.entrypoint, ...image.command];
  const server = spawn(program, commandLine, { ...options, stdio: ['ignore', 'inherit', 'inherit'] });
  await once(server, 'spawn');
  const exited = once(server, 'exit');
  try {
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!isHealthy()) {
      assert(server.exitCode === null && Date.now() < deadline, 'The server did not become healthy.');
      await setTimeout(500);
    }
    await checkAnswers(`http://127.0.0.1:${port}`);
  } finally {
    server.kill();
    await exited;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'strata-image-'));
try {
  reuseSqliteBinding(folder);
  // The lock file fixes every version, so npm need not ask whether its cache is fresh.
  process.env.npm_config_prefer_offline = 'true';
  await start(build(process.argv[2] ?? 'Dockerfile', folder));
  console.log('The image builds, starts, passes its health check and answers.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
