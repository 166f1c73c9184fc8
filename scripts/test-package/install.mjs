import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './commands.mjs';
import { readJson } from './files.mjs';

/**
 * Compiling better-sqlite3 takes minutes at each install. Its install script first looks for a local archive, so it
 * is offered the checkout's binding, and all install scripts still run. Another version finds none, and compiles.
 */
export function reuseSqliteBinding(folder) {
  const { version } = readJson('node_modules/better-sqlite3/package.json');
  const target = `node-v${process.versions.modules}-${process.platform}-${process.arch}`;
  const archive = join(folder, `better-sqlite3-v${version}-${target}.tar.gz`);
  run('node_modules/better-sqlite3', 'tar', '-czf', archive, 'build/Release/better_sqlite3.node');
  process.env.npm_config_better_sqlite3_local_prebuilds = folder;
}

export function createProject(folder, dependencies) {
  mkdirSync(folder);
  const allowScripts = { 'better-sqlite3': true };
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies, allowScripts }));
}

export function install(folder, ...packages) {
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
}

export function withVersion(tool) {
  return `${tool}@${readJson('package.json').devDependencies[tool]}`;
}
