import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { readJson } from './files.mjs';
import { createProject } from './install.mjs';

/** Each keeps a registry or compares classes, so a second copy breaks it. */
const SINGLE = ['@nestjs/core', '@nestjs/graphql', 'graphql', 'typeorm'];

export function checkSingleCopies(folder) {
  const installed = Object.keys(readJson(join(folder, 'node_modules/.package-lock.json')).packages);
  for (const name of SINGLE) {
    const path = `node_modules/${name}`;
    assert.deepEqual(
      installed.filter((each) => each.endsWith(path)),
      [path],
    );
  }
}

export function checkRefusesOtherNest(folder, tarball) {
  createProject(folder, { '@nestjs/common': '11', '@nestjs/core': '11', 'strata-server': tarball });
  const commandLine = ['install', '--dry-run', '--no-audit', '--loglevel=error'];
  const { status, stderr } = spawnSync('npm', commandLine, { cwd: folder, encoding: 'utf8' });
  assert.notEqual(status, 0, 'The package installs beside Nest 11.');
  assert.match(stderr, /ERESOLVE/);
  assert.match(stderr, /Found: @nestjs\/(common|core)@11\./);
  // npm names the first peer that it finds in conflict, which may be one that needs Nest in turn.
  assert.match(stderr, /peer @nestjs\/\w+@"[^"]+" from strata-server@/);
}

/** The Dockerfile runs `npm prune --omit=dev`, which goes by these flags. */
export function checkPeersSurvivePruning() {
  const { peerDependencies, peerDependenciesMeta } = readJson('package.json');
  const { packages } = readJson('package-lock.json');
  const pruned = Object.keys(peerDependencies).filter(
    (name) => !peerDependenciesMeta[name]?.optional && packages[`node_modules/${name}`].dev,
  );
  assert.deepEqual(pruned, []);
}
