import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { run } from './commands.mjs';
import { codeBlock } from './files.mjs';
import { install } from './install.mjs';
import { checkPages, send, signUp, whileServing } from './server.mjs';

const EXAMPLE = 'examples/notes';

/** What somebody who has tried the example leaves in it. */
const LEFTOVERS = ['node_modules', 'package-lock.json', 'dist', 'data', '.env'];

const README_IMPORTS = `
import { errAsync } from 'neverthrow';
import { storeUnavailable, TODO_REPOSITORY, TodosModule } from 'strata-server';
import { createTestingModule, TestApp } from 'strata-server/testing';
`;

export function installExample(folder, tarball) {
  const filter = (path) => !LEFTOVERS.includes(basename(path)) && !path.endsWith('.tsbuildinfo');
  cpSync(EXAMPLE, folder, { recursive: true, filter });
  install(folder, `strata-server@file:${tarball}`);
}

/** Its own specs and the README's, under the configuration that the docs give. */
export function checkExampleSpecs(folder) {
  assert.equal(codeBlock('docs/testing.md', 'js'), readFileSync(join(folder, 'jest.config.js'), 'utf8'));
  writeFileSync(join(folder, 'test/readme.spec.ts'), README_IMPORTS + codeBlock('README.md', 'ts'));
  run(folder, 'npx', 'tsc', '--noEmit');
  run(folder, 'npm', 'test');
}

export async function checkExampleServer(folder) {
  run(folder, 'npm', 'run', 'build');
  const exit = await whileServing(folder, ['node', 'dist/main'], async (url) => {
    const token = await signUp(url);
    assert.deepEqual(await send(url, codeBlock(`${EXAMPLE}/README.md`, 'graphql'), token), {
      createNote: { text: 'Tea' },
    });
    assert.deepEqual(await send(url, codeBlock('README.md', 'graphql'), token), {
      todos: { nodes: [{ title: 'Follow up: Tea', due: null, list: null }] },
    });
    await checkPages(url);
  });
  // Nest raises the signal again once its shutdown hooks have run.
  assert.deepEqual(exit, [null, 'SIGTERM']);
}
