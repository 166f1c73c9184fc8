import { common } from '../../jest.config.js';

export default {
  ...common,
  rootDir: '../..',
  roots: ['test/apps'],
  testRegex: '\\.app\\.ts$',
  maxWorkers: 1,
  testTimeout: 120_000,
};
