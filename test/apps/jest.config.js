import { common } from '../jest/common.js';

export default {
  ...common,
  roots: ['test/apps'],
  testRegex: '\\.app\\.ts$',
  maxWorkers: 1,
  testTimeout: 120_000,
};
