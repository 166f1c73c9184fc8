import { resolve } from 'node:path';

// Jest's own support for ES modules fails inside Fastify on Node 20, so swc turns them into CommonJS.
const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
  },
  module: { type: 'commonjs' },
};

/** How every tier loads and runs a spec. */
export const common = {
  rootDir: resolve(import.meta.dirname, '../..'),
  roots: ['src', 'test'],
  testEnvironment: './test/jest/environment.js',
  transform: { '\\.(ts|m?js)$': ['@swc/jest', swc] },
  transformIgnorePatterns: ['/node_modules/', '/test/jest/'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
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
