import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

// Jest's own support for ES modules fails inside Fastify on Node 20, so swc turns them into CommonJS.
const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

/** The installed packages that are ES modules. The others need no transform. */
const esModules = Object.keys(readJson('package-lock.json').packages)
  .filter(
    (path) =>
      path && existsSync(`${path}/package.json`) && readJson(`${path}/package.json`).type === 'module',
  )
  .map((path) => path.split('node_modules/').at(-1));

/** How every tier loads and runs a spec. */
export const common = {
  rootDir: resolve(import.meta.dirname, '../..'),
  roots: ['src', 'test'],
  testEnvironment: './test/jest/environment.js',
  transform: { '\\.(ts|m?js)$': ['@swc/jest', swc] },
  transformIgnorePatterns: [`/node_modules/(?!(.*/node_modules/)?(${esModules.join('|')})/)`, '/test/jest/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  setupFiles: ['reflect-metadata'],
  // Looking a global up in Jest's sandbox is many times slower than reading a parameter.
  sandboxInjectedGlobals: [
    'Array',
    'Boolean',
    'Error',
    'JSON',
    'Map',
    'Math',
    'Number',
    'Object',
    'Promise',
    'Reflect',
    'Set',
    'String',
    'Symbol',
    'Function',
    'WeakMap',
    'RegExp',
  ],
};

/** The settings that Jest takes for a whole run, and not for each project. */
export const wholeRun = {
  globalSetup: './test/jest/global-setup.mjs',
  globalTeardown: './test/jest/global-teardown.mjs',
  testTimeout: 60_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  // Freeing that heap takes longer than the default half second. A handle that is left open still gets the warning.
  workerGracefulExitTimeout: 10_000,
};
