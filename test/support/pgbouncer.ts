import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './nginx.js';
import { eventually } from './processes.js';

/** Starts PgBouncer on loopback, in transaction mode, with fewer connections than one instance would use. */
export async function startPgBouncer(direct: string) {
  const url = new URL(direct);
  const folder = mkdtempSync(join(tmpdir(), 'strata-pgbouncer-'));
  const port = await freePort();
  const settings = [
    '[databases]',
    `* = host=${url.hostname} port=${url.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = plain',
    'auth_file = users',
    'pool_mode = transaction',
    'default_pool_size = 4',
    'server_round_robin = 1',
  ];
  writeFileSync(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  writeFileSync(join(folder, 'users'), `"${url.username}" "${url.password}"\n`);
  // It refuses to run as root, and has an option to become another user.
  chmodSync(folder, 0o755);
  const user = process.getuid?.() === 0 ? ['--user=nobody'] : [];
  const child = spawn('pgbouncer', [...user, 'pgbouncer.ini'], {
    cwd: folder,
    env: { PATH: `${process.env.PATH}:/usr/sbin` },
  });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text: string) => (log += text));
  await eventually(() => {
    if (child.exitCode !== null) throw new Error(`PgBouncer did not start: ${log}`);
    return log.includes('process up');
  });
  url.port = String(port);
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true, force: true });
  };
  return { url: url.href, stop };
}
