import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';

export const SERVERS = {
  strata: 'dist/main.js',
  stock: 'bench/dist/stock.js',
  mercurius: 'bench/dist/mercurius.js',
  floor: 'bench/dist/floor.js',
  postgraphile: 'bench/postgraphile/server.js',
} as const;
export type ServerName = keyof typeof SERVERS;

export interface Server extends AsyncDisposable {
  readonly url: string;
  readonly pid: number;
  /** From spawning it to its first answer. */
  readonly startMs: number;
  /** Its resident memory, in millions of bytes. */
  megabytes(): number;
}

/** In the checkout, as the system's temporary folder may be in memory, where a flush costs nothing. */
export function scratchFolder(): string {
  mkdirSync('data', { recursive: true });
  const folder = mkdtempSync(resolve('data/bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

export async function startServer(
  name: ServerName,
  databaseUrl: string,
  node = process.execPath,
  nodeFlags: readonly string[] = [],
): Promise<Server> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/graphql`;
  const env = {
    NODE_ENV: 'production',
    GRAPHILE_ENV: 'production',
    PORT: String(port),
    DATABASE_URL: databaseUrl,
    STRATA_REQUESTS_PER_MINUTE: '1000000000',
  };
  const began = performance.now();
  // It runs in another folder, so that it finds no .env.
  const child = spawn(node, [...nodeFlags, resolve(SERVERS[name])], {
    env,
    cwd: 'bench',
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(child, 'exit');
  const kill = (): boolean => child.kill();
  process.once('exit', kill);
  while (
    !(await fetch(url, { method: 'POST' }).then(
      (reply) => reply.text().then(() => true),
      () => false,
    ))
  ) {
    if (child.exitCode !== null || performance.now() - began > 30_000)
      throw new Error(`${name} did not start.`);
    await setTimeout(20);
  }
  return {
    url,
    pid: child.pid as number,
    startMs: performance.now() - began,
    megabytes: () => (Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) * 1024) / 1e6,
    async [Symbol.asyncDispose](): Promise<void> {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}
