import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { GraphqlClient } from '../../src/testing/graphql-client.js';
import { ON_EXPRESS } from './adapter.js';
import { scratchFolder } from './stores.js';

const MAIN = resolve('dist/main.js');
const EXPRESS_HOST = resolve('test/support/express-host.mjs');
const running = new Set<ChildProcess>();

afterAll(() => {
  for (const child of running) child.kill('SIGKILL');
});

interface Options {
  env?: Record<string, string>;
  cwd?: string;
  input?: string | Buffer;
}

/** Starts the built command. */
export function spawnStrata(commandLine: string[], { env = {}, cwd = scratchFolder() }: Options = {}) {
  const child = spawn(
    process.execPath,
    [ON_EXPRESS && commandLine.length === 0 ? EXPRESS_HOST : MAIN, ...commandLine],
    {
      cwd,
      env: { PATH: process.env.PATH, TZ: process.env.TZ, ...env },
    },
  );
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  running.add(child);
  const exited = once(child, 'close').then(([status]) => {
    running.delete(child);
    return { status: status as number | null, ...output };
  });
  return { child, output, exited };
}

export function runStrata(commandLine: string[], options: Options = {}) {
  const { child, exited } = spawnStrata(commandLine, options);
  child.stdin.end(options.input);
  return exited;
}

/** Polls until there is an answer. It gives up after about 20 s. */
export async function eventually<Value>(probe: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  for (let tries = 0; tries < 1000; tries += 1) {
    const value = await probe();
    if (value) return value;
    await setTimeout(20);
  }
  throw new Error('The condition never held.');
}

export async function startServer(env: Record<string, string>, cwd?: string) {
  const { child, output, exited } = spawnStrata([], { env: { PORT: '0', ...env }, cwd });
  const url = await eventually(() => {
    if (child.exitCode !== null) throw new Error(`The server did not start: ${output.stderr}`);
    return /Playground +(\S+)[^]*Admin.*\n/.exec(output.stdout)?.[1];
  });
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  return { url, child, output, stop, anonymous: new GraphqlClient(url) };
}
