import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually, startServer } from './processes.js';

export const PROXY_USER = { username: 'family', password: 'open sesame' };

/** Changes to the example, each of which has to apply. */
export type Edits = readonly (readonly [string | RegExp, string])[];

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function configuration(edits: Edits) {
  const example = edits.reduce(
    (text, [from, to]) => {
      expect(text).toMatch(from);
      return text.replace(from, to);
    },
    readFileSync('deploy/nginx.conf', 'utf8'),
  );
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  return `daemon off; pid pid; events {} http { access_log off; ${folders.join(' ')}\n${example}}`;
}

/** Strata behind the example's nginx, which is moved to loopback and has no certificate. */
export async function startBehindNginx(edits: Edits = [], settings: Record<string, string> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'strata-nginx-'));
  // Under root, its workers run as nobody.
  chmodSync(folder, 0o755);
  const port = await freePort();
  const address = `http://127.0.0.1:${port}/todo`;
  const env = {
    DATABASE_URL: 'memory:',
    STRATA_PUBLIC_URL: address,
    STRATA_TRUSTED_PROXIES: 'loopback',
    ...settings,
  };
  const server = await startServer(env, folder);
  const direct = /Listening +(\S+)/.exec(server.output.stdout)![1]!;

  const local: Edits = [
    ['127.0.0.1:4000', new URL(direct).host],
    ['443 ssl', `127.0.0.1:${port}`],
    [/ssl_certificate.*/g, ''],
  ];
  writeFileSync(join(folder, 'nginx.conf'), configuration([...local, ...edits]));
  writeFileSync(join(folder, 'passwords'), `${PROXY_USER.username}:{PLAIN}${PROXY_USER.password}\n`);
  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'errors'], {
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(nginx, 'exit');
  await eventually(() => fetch(`${address}/health/live`).catch(() => undefined));

  const stop = async () => {
    nginx.kill();
    await Promise.all([exited, server.stop()]);
    rmSync(folder, { recursive: true, force: true });
  };
  return { ...server, address, direct, [Symbol.asyncDispose]: stop };
}
