import { common } from '../../jest.config.js';

export default {
  ...common,
  rootDir: '../..',
  roots: ['test/browser'],
  testRegex: '\\.browser\\.ts$',
  maxWorkers: 1,
  testTimeout: 90_000,
};
