// The quick tier, which needs only Node and no build. The slower tiers are in test/jest/e2e.config.js.
import { common, wholeRun } from './test/jest/common.js';
import { explainSlowSpecs, SLOW_FOLDERS } from './test/jest/tiers.js';

explainSlowSpecs(process.argv.slice(2));

export default {
  ...common,
  ...wholeRun,
  testRegex: '[.-]spec\\.ts$',
  testPathIgnorePatterns: [
    '/node_modules/',
    ...Object.values(SLOW_FOLDERS).map((folder) => `<rootDir>/${folder}/`),
  ],
  testEnvironmentOptions: { onPostgres: false },
  collectCoverageFrom: ['src/**/*.ts', '!**/*.spec.ts'],
};
