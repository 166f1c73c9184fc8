import { common } from '../jest/common.js';

export default {
  ...common,
  roots: ['test/browser'],
  testRegex: '\\.browser\\.ts$',
  maxWorkers: 1,
  testTimeout: 90_000,
};
