// Installs the package outside the checkout, from a tarball and from a git URL, and uses it there.
// The git URL installs what is committed, and not the working tree.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { output, run } from './test-package/commands.mjs';
import {
  checkPeersSurvivePruning,
  checkRefusesOtherNest,
  checkSingleCopies,
} from './test-package/dependencies.mjs';
import { checkExampleServer, checkExampleSpecs, installExample } from './test-package/example.mjs';
import { checkGeneratorInExample, checkGeneratorInStrata } from './test-package/generator.mjs';
import { createProject, install, reuseSqliteBinding, withVersion } from './test-package/install.mjs';
import { checkStrataCommand } from './test-package/server.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'strata-package-'));
const [bare, example, cloned] = ['bare', 'example', 'cloned'].map((name) => join(scratch, name));

async function stage(name, work) {
  const start = Date.now();
  console.log(`${name}…`);
  const result = await work();
  console.log(`${name}: ${((Date.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

function pack() {
  const [{ filename }] = JSON.parse(output('.', 'npm', 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

function checkInstall(folder, source) {
  createProject(folder, { 'strata-server': source });
  install(folder);
  return checkStrataCommand(folder);
}

/** Each program was written against a release: a change that makes one fail would break somebody's project. */
function checkReleasedConsumers(folder) {
  install(folder, ...['@nestjs/testing', '@types/node', 'typescript'].map(withVersion));
  cpSync('test/release/consumer', folder, { recursive: true });
  run(folder, 'npx', 'tsc');
  run(folder, 'node', '--test', '--test-reporter=dot');
}

try {
  reuseSqliteBinding(scratch);
  await stage('Peers after pruning', checkPeersSurvivePruning);
  const tarball = await stage('Pack', pack);
  await stage('Another major of Nest', () => checkRefusesOtherNest(join(scratch, 'refused'), tarball));
  await stage('Bare install', () => checkInstall(bare, tarball));
  await stage('Released consumers', () => checkReleasedConsumers(bare));
  await stage('Example: install', () => installExample(example, tarball));
  await stage('Example: single copies', () => checkSingleCopies(example));
  await stage('Example: specs', () => checkExampleSpecs(example));
  await stage('Example: build and start', () => checkExampleServer(example));
  await stage('Example: nest generate', () => checkGeneratorInExample(example));
  await stage('Strata: nest generate', () => checkGeneratorInStrata(join(scratch, 'sources')));
  await stage('Git install', () => checkInstall(cloned, `git+${pathToFileURL('.').href}`));
  console.log('The package works from a tarball and from git.');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
