import { execFileSync } from 'node:child_process';

function execute(cwd, command, commandLine, stdout) {
  return execFileSync(command, commandLine, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', stdout, 'inherit'],
    env: { ...process.env, npm_config_loglevel: 'error' },
  });
}

export function run(cwd, command, ...commandLine) {
  execute(cwd, command, commandLine, 'inherit');
}

export function output(cwd, command, ...commandLine) {
  return execute(cwd, command, commandLine, 'pipe');
}
