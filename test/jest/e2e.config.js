// The tiers that need PostgreSQL. They share one server, which the run starts and removes.
import { common, wholeRun } from './common.js';
import { ON_BOTH_ADAPTERS, specsOnEveryStore } from './tiers.js';

const tier = (displayName, paths, settings) => ({
  ...common,
  displayName,
  testMatch: paths.map((path) => `<rootDir>/${path}`),
  ...settings,
});

export default {
  ...wholeRun,
  rootDir: common.rootDir,
  globalSetup: './test/jest/global-setup-postgres.mjs',
  projects: [
    tier('postgres', ['test/postgres/**/*spec.ts', ...specsOnEveryStore()], {
      testEnvironmentOptions: { onPostgres: true },
    }),
    tier('express', ON_BOTH_ADAPTERS, { globals: { HTTP_ADAPTER: 'express' } }),
    tier('system', ['test/system/**/*spec.ts']),
  ],
};
