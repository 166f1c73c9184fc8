import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const LIFETIME_MS = 120_000;

/** Runs `use` with the URL that the server prints, then stops the server and gives its exit code and signal. */
export async function whileServing(cwd, [command, ...commandLine], use) {
  const server = spawn(command, commandLine, {
    cwd,
    env: { PATH: process.env.PATH, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: LIFETIME_MS,
    killSignal: 'SIGKILL',
  });
  const exited = once(server, 'exit');
  try {
    let url;
    for await (const line of createInterface(server.stdout))
      if ((url = /http\S+\/graphql/.exec(line)?.[0])) break;
    assert.ok(url, 'The server ended before it printed its URL.');
    await use(url);
  } finally {
    server.kill('SIGTERM');
  }
  return exited;
}

/** Gives the reply's data. */
export async function send(url, query, token) {
  const headers = { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) };
  const reply = await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query }) });
  const { data, errors } = await reply.json();
  assert.deepEqual(errors, undefined);
  return data;
}

/** Gives the new user's token. */
export async function signUp(url) {
  const query =
    'mutation { signUp(input: { alias: "ada", password: "long enough" }) { token user { alias } } }';
  const { token, user } = (await send(url, query)).signUp;
  assert.deepEqual(user, { alias: 'ada' });
  return token;
}

export async function checkPages(url) {
  assert.match(await (await fetch(url, { headers: { accept: 'text/html' } })).text(), /<script/);
  assert.match(await (await fetch(new URL('/', url))).text(), /<script/);
}

export async function checkStrataCommand(folder) {
  const exit = await whileServing(folder, [join(folder, 'node_modules/.bin/strata')], async (url) => {
    await signUp(url);
    await checkPages(url);
  });
  assert.deepEqual(exit, [0, null]);
}
