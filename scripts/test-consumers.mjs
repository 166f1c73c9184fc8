// Compiles and runs the programs in test/release/consumer against a build, without packing or installing it.
//
//   node scripts/test-consumers.mjs [CHECKOUT]
//
// CHECKOUT is built already, and is this one by default. Give that of a release to check a program against it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const checkout = resolve(process.argv[2] ?? '.');
const project = mkdtempSync(join(tmpdir(), 'strata-consumers-'));
const [installed, linked] = [checkout, project].map((folder) => join(folder, 'node_modules'));

function passes(...options) {
  return spawnSync(process.execPath, options, { cwd: project, stdio: 'inherit' }).status === 0;
}

try {
  cpSync('test/release/consumer', project, { recursive: true });
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  mkdirSync(linked);
  symlinkSync(checkout, join(linked, 'strata-server'), 'junction');
  for (const name of readdirSync(installed).filter((one) => !one.startsWith('.')))
    symlinkSync(join(installed, name), join(linked, name), 'junction');

  // One process for all files, as loading Nest takes longer than most of their tests.
  const imports = readdirSync('test/release/consumer', { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.test.ts'))
    .map((path) => `await import('./${path.replaceAll('\\', '/').replace(/ts$/, 'js')}');`);
  writeFileSync(join(project, 'all.js'), imports.sort().join('\n'));

  // The compiler writes its output despite errors, so one run shows both kinds of failure.
  const results = [
    passes('node_modules/typescript/bin/tsc'),
    passes('--test', '--test-reporter=dot', 'all.js'),
  ];
  process.exitCode = results.includes(false) ? 1 : 0;
} finally {
  rmSync(project, { recursive: true, force: true });
}
