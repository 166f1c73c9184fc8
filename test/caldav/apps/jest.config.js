import { common } from '../../../jest.config.js';

export default {
  ...common,
  rootDir: '../../..',
  roots: ['test/caldav/apps'],
  testRegex: '\\.app\\.ts$',
  maxWorkers: 1,
  testTimeout: 120_000,
};
