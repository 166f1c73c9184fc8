import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Gives its output, and fails with that if it does. It gets no proxy from the environment, and agrees to any question. */
export async function runProgram(name: string, commandLine: string[], env: Record<string, string> = {}) {
  const running = promisify(execFile)(name, commandLine, {
    env: { PATH: '/usr/bin:/bin', LANG: 'C.UTF-8', TZ: 'UTC', ...env },
    timeout: 60_000,
  });
  running.child.stdin!.on('error', () => undefined).end('y\n'.repeat(20));
  return (await running).stdout;
}
